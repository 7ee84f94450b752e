import type { SchemaIssue } from '../message/body/standard-schema.js';
import type { HttpResponse } from '../message/response.js';
import { keepName } from './keep-name.js';
import { TransferError, type TransferErrorInit } from './transfer-error.js';

export interface ResponseErrorInit extends TransferErrorInit {
  response: HttpResponse;
}

/** A response arrived, but it cannot be used. The subclass says why. */
export class ResponseError extends TransferError {
  static {
    keepName(ResponseError, 'ResponseError');
  }

  declare readonly response: HttpResponse;

  constructor(message: string, init: ResponseErrorInit) {
    super(message, init);
    this.response = init.response;
  }
}

/** The status is an error, or a redirect cannot be followed. */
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

/** The body cannot be decoded: its compression is corrupt, or it is not valid JSON. */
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

  declare readonly issues: readonly SchemaIssue[];

  constructor(message: string, init: ResponseErrorInit & { issues: readonly SchemaIssue[] }) {
    super(message, init);
    // Not enumerable, so not printed: some validators put the body's values, secrets too, in their issues.
    Object.defineProperty(this, 'issues', { value: init.issues, writable: true, configurable: true });
  }
}
