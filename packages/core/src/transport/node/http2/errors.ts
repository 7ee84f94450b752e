/** By their number (RFC 9113 §7). */
const ERROR_NAMES = [
  'NO_ERROR',
  'PROTOCOL_ERROR',
  'INTERNAL_ERROR',
  'FLOW_CONTROL_ERROR',
  'SETTINGS_TIMEOUT',
  'STREAM_CLOSED',
  'FRAME_SIZE_ERROR',
  'REFUSED_STREAM',
  'CANCEL',
  'COMPRESSION_ERROR',
  'CONNECT_ERROR',
  'ENHANCE_YOUR_CALM',
  'INADEQUATE_SECURITY',
  'HTTP_1_1_REQUIRED',
];

export const REFUSED_STREAM = 7;
const CANCEL = 8;
export const ENHANCE_YOUR_CALM = 11;
export const HTTP_1_1_REQUIRED = 13;

export function streamReset(code: number): Error {
  const isDropped = code === 0 || code === CANCEL;
  return coded(`the stream was reset with ${explain(code)}`, isDropped ? 'ECONNRESET' : 'ERR_HTTP2_STREAM_ERROR');
}

export function goneAway(code: number): Error {
  const message = `the server ended the connection with ${explain(code)}`;
  return coded(message, code === 0 ? 'ERR_HTTP2_GOAWAY_SESSION' : 'ERR_HTTP2_SESSION_ERROR');
}

export function connectionClosed(): Error {
  return coded('the server closed the connection', 'ECONNRESET');
}

export function protocolError(): Error {
  return coded('the server broke the HTTP/2 protocol', 'ERR_HTTP2_ERROR');
}

// The rest have undici's codes, which `toFailure` reads for every wire.

export function silence(isInBody: boolean): Error {
  return coded('the server has gone silent', isInBody ? 'UND_ERR_BODY_TIMEOUT' : 'UND_ERR_HEADERS_TIMEOUT');
}

export function lengthMismatch(): Error {
  return coded(
    'the length of the body does not match its content-length header',
    'UND_ERR_REQ_CONTENT_LENGTH_MISMATCH',
  );
}

export function invalidRequest(cause: Error): Error {
  return 'code' in cause && String(cause.code).startsWith('UND_') ? cause : coded(cause.message, 'UND_ERR_INVALID_ARG');
}

function explain(code: number): string {
  return ERROR_NAMES[code] ?? `code ${code}`;
}

function coded(message: string, code: string): Error {
  return Object.assign(new Error(message), { code });
}
