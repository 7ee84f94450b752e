import { runtimeName } from '#platform/runtime';
import { codeOf, messageOf, TransferError } from '../../errors/transfer-error.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { isZlibError, undecodable } from '../content-encoding.js';
import { type Stage, toFailure } from '../failure.js';

/** fetch does not say whether it sent anything, so only these failures prove that it did not. */
const BEFORE_SENDING =
  /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ERR_SSL_WRONG_VERSION_NUMBER|UNABLE_TO_.+|.*CERT.*)$/;

/** The same, in the words of Bun and Deno. */
const CONNECTING = /client error \(Connect\)|Unable to connect|TLS handshake failed/;
const CORRUPT_BODY = /zlib|gzip|deflate|brotli|zstd/i;

/** Translates what the fetch of Node, Bun or Deno threw into our errors. `head` is the response, if it failed in the body. */
export function fromServerFailure(error: unknown, request: HttpRequest, head: HttpResponse | undefined): unknown {
  const cause =
    error instanceof TransferError
      ? error
      : runtimeName === 'Node'
        ? networkCause(error)
        : causeInBunOrDeno(error, head);
  if (!cause || cause instanceof TransferError) return cause ?? error;
  if (!head) return toFailure(cause, request, stageOf(cause));
  const isCorrupt = isZlibError(cause) || (runtimeName !== 'Node' && CORRUPT_BODY.test(cause.message));
  return isCorrupt ? undecodable(cause, request, head) : toFailure(cause, request, 'receiving');
}

function stageOf(cause: Error & { syscall?: string }): Stage {
  const isUnsent =
    BEFORE_SENDING.test(codeOf(cause) ?? '') || cause.syscall === 'connect' || CONNECTING.test(cause.message);
  return isUnsent ? 'connecting' : 'sent';
}

/** The network failure behind what a fetch threw; undefined for anything else, such as a bug in a test's double. */
function networkCause(error: unknown): Error | undefined {
  const { name, cause, message = '' } = (error ?? {}) as Partial<Error>;
  // nock and node-fetch throw the system's error as it is.
  if (name !== 'TypeError') return /^E(?!RR_)[A-Z_]+$/.test(codeOf(error) ?? '') ? (error as Error) : undefined;
  if (!/^(?:fetch failed|failed to fetch|network ?error|terminated)/i.test(message)) return undefined;
  // Node gives the real failure as the cause. msw gives a Response.
  return ((cause as Error | undefined)?.message || codeOf(cause) ? cause : error) as Error;
}

/** Deno gives no codes, and retry tells by them what is worth another attempt. */
const DENO_CODES = [
  [/Connection refused/, 'ECONNREFUSED'],
  [/connection closed|connection reset|error reading a body|without sending TLS close_notify/i, 'ECONNRESET'],
  [/Broken pipe/, 'EPIPE'],
  [/connection abort/, 'ECONNABORTED'],
  [/Connection timed out/, 'ETIMEDOUT'],
  [/Network is unreachable/, 'ENETUNREACH'],
  [/No route to host/, 'EHOSTUNREACH'],
  [/Temporary failure in name resolution/, 'EAI_AGAIN'],
  [/invalid peer certificate/, 'CERT_REJECTED'],
  [/InvalidContentType/, 'ERR_SSL_WRONG_VERSION_NUMBER'],
] as const;

/** A copy of the failure without the URL, which Bun and Deno include and which may hold secrets. */
function causeInBunOrDeno(error: unknown, head: HttpResponse | undefined): Error | undefined {
  const isNative = head || 'errno' in Object(error) || messageOf(error).startsWith('error sending request');
  const cause = isNative ? error : networkCause(error);
  if (!cause) return undefined;
  const message = messageOf(cause)
    .replace(/^error sending request.*?(?=client error)/, '')
    .replace(/ fetching ".*|\. For more information.*|https?:\/\/\S+/g, '');
  const code = codeOf(cause) ?? DENO_CODES.find(([words]) => words.test(message))?.[1];
  return Object.assign(new Error(message), { code });
}
