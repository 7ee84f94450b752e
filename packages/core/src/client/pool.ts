import { isBuiltIn } from '../errors/built-ins.js';
import { invalid, wrongKind } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import { abortSignal, callback, count, hasMethods, shape } from '../message/options/checks.js';
import { readOptions } from '../message/options/read-options.js';
import type { RequestOptions } from '../message/options/request-options.js';
import { HttpRequest } from '../message/request.js';
import { HttpResponse } from '../message/response.js';
import { inParallel } from '../wait/in-parallel.js';
import { JointSignal } from '../wait/joint-signal.js';
import { Client } from './client.js';

type Sendable = string | URL | HttpRequest;

/**
 * A URL to GET, a request, or a function that is called when a slot is free. A function that makes the call itself must
 * pass the options on, since they carry the signal that the pool aborts it with.
 *
 * Any other item counts as a failed request. That includes a promise, whose call has already started outside the limit.
 */
export type PoolRequest =
  Sendable | ((options: RequestOptions) => Sendable | HttpResponse | Promise<Sendable | HttpResponse>);

/** The outcome of one request. `index` is its position in the source. */
export type PoolResult =
  { index: number; response: HttpResponse; error: undefined } | { index: number; response: undefined; error: Error };

export interface PoolOptions {
  /** The most requests in flight at once. Default: 25. */
  concurrency?: number;
  /**
   * Called with each response. It is awaited, and the request keeps its slot until then. If it throws, the pool stops.
   */
  fulfilled?: (response: HttpResponse, index: number) => unknown;
  /** Like `fulfilled`, for a request that failed. A failed request does not stop the pool. */
  rejected?: (error: Error, index: number) => unknown;
  /**
   * Options for every request. A signal here, on the client or on an `HttpRequest` fails the requests that it covers,
   * and the pool goes on.
   *
   * With `stream: true`, read or `discard()` each response that you get; the pool discards those that it never hands
   * over. A response stays readable after the pool ends, and the signals still end it. Read it inside the callback or
   * the loop to keep the open connections within `concurrency`.
   */
  options?: RequestOptions;
  /** Stops the pool, which then rejects with `signal.reason`. */
  signal?: AbortSignal;
}

const checkConfig = shape<PoolOptions>({
  concurrency: count(1),
  fulfilled: callback,
  rejected: callback,
  options: (value) => {
    // Checked here too, so that a mistake fails the pool once instead of failing every request.
    readOptions(value as RequestOptions);
    return value;
  },
  signal: abortSignal,
});

/**
 * Sends many requests, a few at a time. The next is pulled only when a slot is free, so the source may be endless.
 *
 * Nothing is sent until you iterate or call `promise()`, and a pool runs once. A request holds its slot through its
 * retries, and until its callback and the loop's body have finished with it.
 *
 * Leaving the loop, an abort of `signal` or a callback that throws stops the pool: it aborts the requests in flight and
 * closes the source. No callback starts after that, and one that is running is not waited for. The pool rejects with
 * the signal's reason or the callback's error. If the source throws, the requests in flight are finished and delivered,
 * and then the pool rejects with that error.
 *
 * @example for await (const { index, response, error } of new Pool(client, urls, { concurrency: 5 })) …
 */
export class Pool implements AsyncIterable<PoolResult> {
  static {
    keepName(Pool, 'Pool');
  }

  readonly #client: Client;
  readonly #requests: Iterable<PoolRequest> | AsyncIterable<PoolRequest>;
  readonly #config: PoolOptions;
  #started = false;
  #promise: Promise<void> | undefined;

  /**
   * `requests` is any iterable or async iterable but a `Map`, since results go by index. Pass `map.values()`, and look
   * the index up in `[...map.keys()]`.
   */
  constructor(client: Client, requests: Iterable<PoolRequest> | AsyncIterable<PoolRequest>, config: PoolOptions = {}) {
    if (!(client instanceof Client)) throw wrongKind("A pool's client", 'a Client', client);
    if (
      typeof requests !== 'object' ||
      requests === null ||
      !(Symbol.iterator in requests || Symbol.asyncIterator in requests)
    ) {
      throw wrongKind(
        "A pool's requests",
        'an iterable or async iterable, such as an array or a generator that has been called',
        requests,
      );
    }
    if (hasMethods(requests, 'get', 'keys', 'values'))
      throw new TypeError("A pool's results go by index, not by key; pass map.values(), and index [...map.keys()]");
    this.#client = client;
    this.#requests = requests;
    this.#config = checkConfig(config, 'Pool');
  }

  /** Every response or error, in the order of the requests. All of them are held in memory. */
  static async batch(
    client: Client,
    requests: Iterable<PoolRequest> | AsyncIterable<PoolRequest>,
    config?: PoolOptions,
  ): Promise<(HttpResponse | Error)[]> {
    const results: (HttpResponse | Error)[] = [];
    try {
      for await (const { index, response, error } of new Pool(client, requests, config))
        results[index] = response ?? error;
    } catch (error) {
      for (const result of results) if (result instanceof HttpResponse) await result.discard();
      throw error;
    }
    return results;
  }

  /** Runs the pool, and resolves when every request has settled. A failed request is seen only by `rejected`. */
  promise(): Promise<void> {
    this.#promise ??= (async () => {
      for await (const { response } of this) if (!this.#config.fulfilled) await response?.discard();
    })();
    return this.#promise;
  }

  /** Runs the pool, and gives the results as they come. Leaving the loop aborts the requests in flight. */
  async *[Symbol.asyncIterator](): AsyncIterator<PoolResult> {
    if (this.#started) throw new TypeError('A pool runs once, by promise() or by iteration');
    this.#started = true;
    const { concurrency = 25, signal } = this.#config;
    yield* inParallel(this.#requests, {
      concurrency,
      signal,
      run: (item, index, stop) => this.#settle(item, index, stop),
      drop: ({ response }) => response?.discard(),
    });
  }

  async #settle(item: PoolRequest, index: number, stop: AbortSignal): Promise<PoolResult> {
    const { fulfilled, rejected, options, signal } = this.#config;
    const joint = new JointSignal(signal, options?.signal);
    const leavePool = joint.follow(stop);
    const result: PoolResult = await this.#send(item, joint).then(
      (response) => ({ index, response, error: undefined }),
      (error) => ({ index, response: undefined, error: asError(error) }),
    );
    try {
      if (!stop.aborted)
        await (result.response ? fulfilled?.(result.response, index) : rejected?.(result.error, index));
      return result;
    } catch (error) {
      await result.response?.discard();
      throw error;
    } finally {
      // A stream that has been handed over outlives the pool, but still ends at the caller's own signals.
      leavePool();
      if (result.response?.streamed) result.response.finished().then(() => joint.release());
      else joint.release();
    }
  }

  async #send(item: PoolRequest, joint: JointSignal): Promise<HttpResponse> {
    const client = this.#client;
    const options = { ...this.#config.options, signal: joint.signal };
    // The joint signal takes the option's place, so it has to follow the one that would have been there.
    if (this.#config.options?.signal === undefined && !(item instanceof HttpRequest && item.options.signal))
      joint.follow(Client.defaultsOf(client).signal);

    let made: unknown = item;
    if (typeof item === 'function') {
      joint.signal.throwIfAborted();
      made = await item(options);
      if (made instanceof HttpResponse) return made;
    }
    if (typeof made === 'string' || isBuiltIn(made, 'URL')) return await client.get(made, options);
    if (made instanceof HttpRequest) {
      joint.follow(made.options.signal);
      return await client.send(made, options);
    }
    // A call that was started outside the pool must not end the process when it fails.
    Promise.resolve(made).catch(() => {});
    throw typeof item === 'function'
      ? invalid("What a pool's function returns", 'a response, a URL or an HttpRequest', made)
      : invalid("A pool's request", 'a URL, an HttpRequest or a function that makes the call', made);
  }
}

/** Any value can be thrown or be an abort's reason, even a falsy one, but `if (error)` must detect every failure. */
function asError(thrown: unknown): Error {
  return Object(thrown) === thrown ? (thrown as Error) : new Error(String(thrown), { cause: thrown });
}
