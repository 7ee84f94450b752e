import { isSensitiveName, isSensitiveParameter } from '../../message/redact/sensitive-names.js';
import { decodePercent } from '../../message/url/query.js';
import type { ReceivedRequest } from './scripted-server.js';

export interface Credential {
  /** Where it is, for a report, which never shows the value. */
  readonly place: string;
  readonly value: string;
  /** The part that says who is calling. It is empty for a signature, which differs for every request. */
  readonly identity: string;
}

/** Signers name their headers freely, as in `x-hub-signature-256`. */
const SIGNED = /signature|hmac/;

const SHORT_FOR_SIGNED = /\b(?:sig|sign|mac|digest)$/;

/** A scheme other than those of plain tokens, such as `AWS4-HMAC-SHA256` or `OAuth`. */
const SIGNED_VALUE = /^(?!bearer |basic |token )[\w-]+ /i;

/** Whatever in a request would prove who is calling. */
export function credentialsOf({ request, received }: Pick<ReceivedRequest, 'request' | 'received'>): Credential[] {
  const { target, headers, options } = request;
  const found: (Omit<Credential, 'identity'> & { isSignature?: boolean })[] = [];
  for (const [name, value] of headers) {
    if (isSensitiveName(name, options.sensitive) || SIGNED.test(name))
      found.push({
        place: `the header ${name}`,
        value: value.replace(/^\w+ /, ''),
        isSignature: SIGNED_VALUE.test(value),
      });
  }
  for (const [name, value] of target.searchParams) {
    if (isSensitiveParameter(name, options.sensitive)) found.push({ place: `the query parameter ${name}`, value });
  }
  const isForm = (headers.get('content-type') ?? request.body?.type)?.includes('x-www-form-urlencoded');
  for (const [name, value] of new URLSearchParams(isForm ? received?.toString() : '')) {
    if (isSensitiveName(name, options.sensitive)) found.push({ place: `the form field ${name}`, value });
  }
  if (target.password) found.push({ place: 'the password in the URL', value: decodePercent(target.password) });
  const { auth } = options;
  if (auth) found.push({ place: 'the auth option', value: 'bearer' in auth ? auth.bearer : auth.password });
  return found.map(({ place, value, isSignature }) => ({
    place,
    value,
    identity: isSignature || SIGNED.test(place) || SHORT_FOR_SIGNED.test(place) ? '' : (subjectOf(value) ?? value),
  }));
}

/** A JWT may be made anew for each request, and still be from the same issuer for the same subject. */
function subjectOf(token: string): string | undefined {
  try {
    const { iss, sub } = JSON.parse(Buffer.from(token.split('.')[1] ?? '', 'base64url').toString());
    return `${iss} ${sub}`;
  } catch {
    return undefined;
  }
}
