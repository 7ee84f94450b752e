import { wrongKind } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { HandlerStack } from '../stack/handler-stack.js';
import { CallableHandler } from './callable-handler.js';
import { answer, checkReply, type Reply } from './reply.js';

/**
 * Answers requests from a queue, as Guzzle's does. Each request takes the next reply, and throws if there is none.
 *
 * @example const client = new Client({ handler: HandlerStack.create(new MockHandler([new HttpResponse(503)])) });
 */
export class MockHandler extends CallableHandler {
  static {
    keepName(MockHandler, 'MockHandler');
  }

  #queue: Reply[] = [];
  #lastRequest: HttpRequest | undefined;
  readonly #onFulfilled: ((response: HttpResponse) => unknown) | null | undefined;
  readonly #onRejected: ((error: Error) => unknown) | null | undefined;

  /**
   * `onFulfilled` is called with each response that the queue gives, and `onRejected` with each error. Both are
   * awaited.
   */
  constructor(
    replies: readonly Reply[] = [],
    onFulfilled?: ((response: HttpResponse) => unknown) | null,
    onRejected?: ((error: Error) => unknown) | null,
  ) {
    super();
    if (!Array.isArray(replies)) throw wrongKind("MockHandler's argument", 'a list of replies', replies);
    this.#queue = replies.map((reply) => checkReply(reply, "A MockHandler's reply"));
    for (const [name, given] of Object.entries({ onFulfilled, onRejected })) {
      if (given != null && typeof given !== 'function')
        throw wrongKind(`MockHandler's ${name}`, 'a function (replies go in one list)', given);
    }
    this.#onFulfilled = onFulfilled;
    this.#onRejected = onRejected;
  }

  /** The default stack around a new `MockHandler`. */
  static createWithMiddleware(...args: ConstructorParameters<typeof MockHandler>): HandlerStack {
    return HandlerStack.create(new MockHandler(...args));
  }

  /** How many replies are left. */
  get count(): number {
    return this.#queue.length;
  }

  /** The latest request, as the transport got it. */
  get lastRequest(): HttpRequest | undefined {
    return this.#lastRequest;
  }

  /** Adds replies to the end of the queue. */
  append(...replies: Reply[]): this {
    this.#queue.push(...replies.map((reply) => checkReply(reply, "A MockHandler's reply")));
    return this;
  }

  /** Empties the queue and forgets the last request. */
  reset(): this {
    this.#queue = [];
    this.#lastRequest = undefined;
    return this;
  }

  async handle(request: HttpRequest): Promise<HttpResponse> {
    this.#lastRequest = request;
    const reply = this.#queue.shift();
    if (!reply) throw new Error(`The MockHandler's queue is empty, so it has no reply for ${request}`);
    const response = await answer(reply, request).catch(async (error) => {
      await this.#onRejected?.(error);
      throw error;
    });
    await this.#onFulfilled?.(response);
    return response;
  }
}
