import { NetworkError, TimeoutError } from './network-errors.js';

const TRANSIENT_CODES: ReadonlySet<string> = new Set([
  'EADDRINUSE',
  'EADDRNOTAVAIL',
  'EAI_AGAIN',
  'ECONNABORTED',
  'ECONNREFUSED',
  'ECONNRESET',
  'EHOSTDOWN',
  'EHOSTUNREACH',
  'ENETDOWN',
  'ENETRESET',
  'ENETUNREACH',
  'EPIPE',
  'ETIMEDOUT',
  'ERR_HTTP2_GOAWAY_SESSION',
  'ERR_HTTP2_SESSION_ERROR',
  'ERR_HTTP2_STREAM_CANCEL',
  'ERR_HTTP2_STREAM_ERROR',
  'ERR_PROXY_502',
  'ERR_PROXY_503',
  'ERR_PROXY_504',
  'ERR_SOCKET_CONNECTION_TIMEOUT',
  'ERR_STREAM_PREMATURE_CLOSE',
  'UND_ERR_INFO',
  'UND_ERR_RES_CONTENT_LENGTH_MISMATCH',
  'UND_ERR_SOCKET',
]);

/**
 * Whether a failure of the network may not recur, as a reset or an attempt's timeout. A bad certificate, an unknown
 * host or a proxy's 407 will be the same next time.
 */
export function isTransient(error: unknown): boolean {
  if (!(error instanceof NetworkError)) return false;
  if (error instanceof TimeoutError) return error.phase !== 'total';
  const { code, cause } = error;
  // A bare `new ConnectError('refused')`, as a test double throws, stands for the ordinary kind.
  if (code === 'ERR_CONNECT' || code === 'ERR_NETWORK') return cause === undefined || isOpaqueFetchFailure(cause);
  // undici's parser gives a chunked body that was truncated no code of its own.
  return code.startsWith('HPE_') ? String(cause).includes('Invalid EOF state') : TRANSIENT_CODES.has(code);
}

/**
 * A browser reports every network failure as a bare TypeError, so a reset cannot be told from a bad certificate or a
 * CORS refusal. Cloudflare Workers give no code either, but mark the errors that are worth another attempt.
 */
function isOpaqueFetchFailure(cause: unknown): boolean {
  const { name, retryable } = (cause ?? {}) as { name?: unknown; retryable?: unknown };
  return name === 'TypeError' || retryable === true;
}
