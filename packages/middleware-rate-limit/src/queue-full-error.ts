import { type HttpRequest, TransferError } from '@handlerstack/core';

/**
 * The request was not sent, because `maxQueue` others were already waiting for a slot. The code is `ERR_QUEUE_FULL`.
 */
export class QueueFullError extends TransferError {
  static {
    Object.defineProperty(QueueFullError, 'name', { value: 'QueueFullError' });
  }

  constructor(request: HttpRequest, maxQueue: number) {
    super(`${request} was not sent: the rate limit's queue is full (maxQueue is ${maxQueue})`, {
      request,
      code: 'ERR_QUEUE_FULL',
    });
  }
}
