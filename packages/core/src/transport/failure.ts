import { ConnectError, NetworkError, timedOut } from '../errors/network-errors.js';
import { codeOf, messageOf } from '../errors/transfer-error.js';
import { printable } from '../message/redact/printable.js';
import type { HttpRequest } from '../message/request.js';

export const DEFAULT_CONNECT_TIMEOUT = 10_000;
export const DEFAULT_READ_TIMEOUT = 300_000;

const MALFORMED = 'HPE_INVALID_RESPONSE';

/** How far an exchange got. The error's code cannot tell: ECONNRESET occurs at every stage. */
export type Stage = 'connecting' | 'sent' | 'receiving';

/** Carries a failure to connect through undici, which would act on its code. */
export class WrappedConnectError extends Error {
  constructor(cause: Error) {
    super(cause.message, { cause });
  }
}

/** A wire's report that the server did not process a request (RFC 9113 §8.7), so any method may go again. */
export class UnprocessedError extends Error {
  /** Whether the connection served other requests first, so that sending again is sure to end. */
  readonly progressed: boolean;

  constructor(cause: Error, progressed = false) {
    super(cause.message, { cause });
    this.progressed = progressed;
  }
}

/** A wire's report that a reused connection closed with no byte of an answer. The server may have seen the request. */
export class StaleConnectionError extends Error {
  constructor(cause: Error) {
    super(cause.message, { cause });
  }
}

/** Adds an error's code to its message, unless that has it already. */
export function withCode(reason: string, code: string | undefined): string {
  return code && !reason.includes(code) ? `${reason} (${code})` : reason;
}

/** Translates what a wire reports into our errors. `sentBefore` says that an earlier copy may have reached the server. */
export function toFailure(cause: Error, request: HttpRequest, stage: Stage, sentBefore = false): Error {
  if (cause instanceof WrappedConnectError || cause instanceof StaleConnectionError)
    return toFailure(cause.cause as Error, request, stage, sentBefore);
  if (cause instanceof UnprocessedError) return notProcessed(cause.cause as Error, request, sentBefore);
  const { code, reason } = describe(cause, stage);
  const sent = sentBefore || stage !== 'connecting';
  // A parser error carries the bytes that it failed on, which may include cookies.
  if (cause.name === 'HTTPParserError') Object.assign(cause, { data: undefined });
  if ('rawPacket' in cause) cause.rawPacket = undefined;

  switch (code) {
    case 'UND_ERR_INVALID_ARG':
    case 'UND_ERR_NOT_SUPPORTED':
    case 'UND_ERR_REQ_CONTENT_LENGTH_MISMATCH':
      return new TypeError(`${request} cannot be sent: ${reason}`, { cause });
    case 'UND_ERR_CONNECT_TIMEOUT':
      // A user's own dispatcher has its limit in its message alone.
      return timedOut(
        request,
        'connect',
        Number(/([\d.]+)ms/.exec(reason)?.[1] ?? DEFAULT_CONNECT_TIMEOUT),
        sentBefore,
      );
    case 'UND_ERR_HEADERS_TIMEOUT':
    case 'UND_ERR_BODY_TIMEOUT':
      return timedOut(request, 'read', DEFAULT_READ_TIMEOUT, true);
  }
  const detail = withCode(reason, code);
  const init = { request, cause, code, sent };
  // TLS 1.3 refuses a client's certificate only after the request has been written.
  if (stage === 'connecting' || code?.startsWith('ERR_SSL_TLSV1'))
    return new ConnectError(`${request} could not connect: ${detail}`, init);
  const what = stage === 'receiving' ? "was cut short in the response's body" : 'got no valid response';
  const isMalformed = code?.startsWith('HPE_') && !reason.includes('Invalid EOF state');
  const hint = isMalformed && !request.options.lenient ? '. If you trust this server, try lenient: true' : '';
  return new NetworkError(`${request} ${what}: ${detail}${hint}`, init);
}

/** undici reports some malformed responses with the codes of a dropped connection, which would be retried. */
function describe(cause: Error, stage: Stage): { code: string | undefined; reason: string } {
  const code = codeOf(cause) ?? (cause.name === 'HTTPParserError' ? MALFORMED : undefined);
  // RECHECK(undici): its errors for an unasked `100 Continue`, and for a length beside chunks.
  if (stage === 'sent' && code === 'UND_ERR_SOCKET' && cause.message === 'bad response')
    return { code: MALFORMED, reason: 'the server sent a 100 Continue that was not asked for' };
  if (stage === 'sent' && code === 'UND_ERR_RES_CONTENT_LENGTH_MISMATCH')
    return { code: MALFORMED, reason: 'its headers are malformed, or give a length beside chunks' };
  return { code, reason: printable(messageOf(cause)) };
}

function notProcessed(cause: Error, request: HttpRequest, sent: boolean): NetworkError {
  const code = codeOf(cause);
  const detail = withCode(printable(messageOf(cause)), code);
  return new NetworkError(`${request} was not processed by the server: ${detail}`, {
    request,
    cause,
    code,
    sent,
  });
}
