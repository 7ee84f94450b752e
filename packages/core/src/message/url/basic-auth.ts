import { decode, encode } from '#platform/bytes';
import { decodePercent } from './query.js';

export interface Credentials {
  readonly username: string;
  readonly password: string;
}

/** The user and password in a URL, decoded. Each is empty where the URL has none. */
export function credentialsIn(url: URL): Credentials {
  return { username: decodePercent(url.username), password: decodePercent(url.password) };
}

/** What follows `Basic` in a header (RFC 7617). */
export function basicToken({ username, password }: Credentials): string {
  return btoa(decode(encode(`${username}:${password}`), 'latin1'));
}

/** With no password, the user's name is the secret: many APIs take their key that way. */
export function userSecrets(credentials: Credentials): string[] {
  const secret = credentials.password || credentials.username;
  return secret ? [secret, basicToken(credentials)] : [];
}
