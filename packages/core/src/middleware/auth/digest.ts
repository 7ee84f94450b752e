import { decode, encode } from '#platform/bytes';
import { canHash, createHash, randomToken } from '#platform/runtime';
import { unavailable } from '../../errors/unavailable.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import type { Credentials } from '../../message/url/basic-auth.js';
import type { Hash } from '../../platform/types.js';
import { abortable } from '../../wait/on-abort.js';
import { parseChallenges } from './challenges.js';

export interface DigestChallenge {
  readonly parameters: ReadonlyMap<string, string>;
  /** Node's name for the hash. */
  readonly hash: string;
  readonly session: boolean;
  /** Undefined for a server that follows RFC 2069. */
  readonly qop: string | undefined;
  readonly stale: boolean;
}

const HASHES = new Map([
  ['md5', 'md5'],
  ['sha-256', 'sha256'],
  ['sha-512-256', 'sha512-256'],
]);

/**
 * The first Digest challenge of a 401 that we can answer: a server lists them in the order that it prefers. One whose
 * hash this runtime lacks comes last.
 */
export function digestChallengeOf(response: HttpResponse): DigestChallenge | undefined {
  if (response.status !== 401) return undefined;
  const challenges: DigestChallenge[] = [];
  for (const { scheme, parameters } of response.headers.getAll('www-authenticate').flatMap(parseChallenges)) {
    const algorithm = parameters.get('algorithm')?.toLowerCase() ?? 'md5';
    const hash = HASHES.get(algorithm.replace(/-sess$/, ''));
    const offered = parameters
      .get('qop')
      ?.toLowerCase()
      .match(/[^\s,]+/g);
    const qop = ['auth', 'auth-int'].find((each) => offered?.includes(each));
    if (scheme !== 'digest' || !hash || !parameters.has('nonce') || (offered && !qop)) continue;
    challenges.push({
      parameters,
      hash,
      qop,
      session: algorithm.endsWith('-sess'),
      stale: isTrue(parameters.get('stale')),
    });
  }
  return challenges.find(({ hash }) => canHash(hash)) ?? challenges[0];
}

/** The `authorization` header, by RFC 7616 §3.4. Strings here hold bytes, one to a character, as headers do. */
export async function answerChallenge(
  challenge: DigestChallenge,
  request: HttpRequest,
  credentials: Credentials,
): Promise<string> {
  if (!canHash(challenge.hash)) throw unavailable(`auth.type 'digest' with ${challenge.hash}, as the server asks,`);
  const newHash = (): Hash => createHash(challenge.hash);
  const { parameters, qop, session } = challenge;
  const hash = async (...parts: string[]): Promise<string> =>
    newHash()
      .update(encode(parts.join(':'), 'latin1'))
      .digest('hex');
  const [realm = '', nonce = '', opaque, algorithm] = ['realm', 'nonce', 'opaque', 'algorithm'].map((name) =>
    parameters.get(name),
  );
  // §4: only a server that names the charset has normalised what it stores.
  const unicode = parameters.get('charset')?.toLowerCase() === 'utf-8';
  const bytesOf = (text: string): string => decode(encode(unicode ? text.normalize('NFC') : text), 'latin1');
  const [username, password] = [bytesOf(credentials.username), bytesOf(credentials.password)];
  const uri = request.address.path;
  // A nonce is used once, so its count is always one.
  const [count, cnonce] = ['00000001', randomToken()];

  const identity = await hash(username, realm, password);
  const secret = session ? await hash(identity, nonce, cnonce) : identity;
  const body = qop === 'auth-int' ? [await hashBody(request, newHash())] : [];
  const message = await hash(request.method, uri, ...body);
  const proof = await (qop ? hash(secret, nonce, count, cnonce, qop, message) : hash(secret, nonce, message));

  const hashed = isTrue(parameters.get('userhash'));
  const fields = [
    hashed ? `username="${await hash(username, realm)}", userhash=true` : usernameField(username, unicode),
    `realm=${quote(realm)}, nonce=${quote(nonce)}, uri=${quote(uri)}, response="${proof}"`,
    algorithm && `algorithm=${algorithm}`,
    qop && `qop=${qop}, nc=${count}`,
    (qop || session) && `cnonce="${cnonce}"`,
    opaque !== undefined && `opaque=${quote(opaque)}`,
  ];
  return `Digest ${fields.filter(Boolean).join(', ')}`;
}

async function hashBody({ body, options }: HttpRequest, hash: Hash): Promise<string> {
  const source = body?.reader();
  const read = async (): Promise<void> => {
    for await (const chunk of source ?? []) hash.update(chunk);
  };
  await abortable(read(), options.signal).finally(() => source?.destroy());
  return hash.digest('hex');
}

/** A name beyond ASCII goes in the notation of RFC 8187, except to an older server, which knows only its bytes. */
function usernameField(username: string, unicode: boolean): string {
  if ((unicode ? /^[ -~]*$/ : /^[ -~\x80-\xff]*$/).test(username)) return `username=${quote(username)}`;
  const encoded = username.replace(
    /[^\w.~-]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`,
  );
  return `username*=UTF-8''${encoded}`;
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function isTrue(value: string | undefined): boolean {
  return value?.toLowerCase() === 'true';
}
