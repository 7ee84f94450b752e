import type { SchemaIssue } from '../message/body/standard-schema.js';
import type { HttpResponse } from '../message/response.js';
import { keepName } from './keep-name.js';
import { TransferError, type TransferErrorInit } from './transfer-error.js';

export interface ResponseErrorInit extends TransferErrorInit {
  /** The response that cannot be used. */
  response: HttpResponse;
}

/** A response arrived, but it cannot be used. The subclass says why. */
export class ResponseError extends TransferError {
  static {
    keepName(ResponseError, 'ResponseError');
  }

  /** The response. It holds no connection, so it needs no `discard()`. */
  declare readonly response: HttpResponse;

  constructor(message: string, init: ResponseErrorInit) {
    super(message, init);
    this.response = init.response;
  }
}

/**
 * The status is an error, or a redirect cannot be followed.
 *
 * The body of a `ClientError` or `ServerError` is in memory, even under `stream` or `sink`, and the message quotes its
 * first `errorBodyLimit` characters. If such a streamed body cannot be read, the error is the same, with that failure
 * as its `cause`.
 *
 * The class itself, with the code `ERR_BAD_RESPONSE`, is for a redirect that has a bad `Location` or a forbidden
 * protocol, or that needs a one-shot stream sent again.
 */
export class BadResponseError extends ResponseError {
  static {
    keepName(BadResponseError, 'BadResponseError');
  }
}

/** A 4xx status. */
export class ClientError extends BadResponseError {
  static {
    keepName(ClientError, 'ClientError');
  }
}

/** A 5xx status. */
export class ServerError extends BadResponseError {
  static {
    keepName(ServerError, 'ServerError');
  }
}

/** A buffered body exceeded `maxResponseSize`. */
export class ResponseTooLargeError extends ResponseError {
  static {
    keepName(ResponseTooLargeError, 'ResponseTooLargeError');
  }
}

/** The body cannot be decoded: its compression is corrupt, or it is not the JSON or event stream that was asked for. */
export class DecodeError extends ResponseError {
  static {
    keepName(DecodeError, 'DecodeError');
  }
}

/** The body does not match the schema given to `json()`. */
export class ValidationError extends ResponseError {
  static {
    keepName(ValidationError, 'ValidationError');
  }

  /** The validator's issues. They are not redacted, and so are not printed with the error. */
  declare readonly issues: readonly SchemaIssue[];

  constructor(message: string, init: ResponseErrorInit & { issues: readonly SchemaIssue[] }) {
    super(message, init);
    // Not enumerable, so not printed: some validators put the body's values, secrets too, in their issues.
    Object.defineProperty(this, 'issues', { value: init.issues, writable: true, configurable: true });
  }
}

/** More redirects than `allowRedirects.max`. */
export class TooManyRedirectsError extends ResponseError {
  static {
    keepName(TooManyRedirectsError, 'TooManyRedirectsError');
  }
}
