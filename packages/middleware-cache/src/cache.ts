import {
  abortable,
  ConnectError,
  deliver,
  Heartbeat,
  type HttpRequest,
  HttpResponse,
  NetworkError,
  SharedWork,
  TimeoutError,
  TransferError,
} from '@handlerstack/core';
import { describe } from './caller.js';
import type { Entries, Found, Watch } from './entries.js';
import type { Entry } from './entry.js';
import { type Answer, type Call, ERROR_STATUSES, Exchange } from './exchange.js';
import type { Directives } from './fields.js';
import { Flight, Flights } from './flights.js';
import type { Settings } from './options.js';
import { Policy, wishesOf } from './policy.js';
import { RecentKeys } from './recent-keys.js';
import { canAnswer, isConditional, responseFrom, withStatus } from './replay.js';
import { isMomentary, pick } from './stored-headers.js';
import type { Tally } from './tally.js';
import { variantOf, varyOf } from './vary.js';

/** Nobody waits for a refresh in the background, so it needs a limit even if its call has no `totalTimeout`. */
const REFRESH_TIMEOUT = 30_000;

/** A call waits for at most this many of other calls' requests whose responses it then cannot use. */
const MOST_WAITS = 2;

type Outcome = { request: HttpRequest; answer?: Answer; error?: unknown };

/** Answers a GET or HEAD from the store, from another call's request, or from the server (RFC 9111 §4). */
export class Cache {
  readonly #entries: Entries;
  readonly #settings: Settings;
  readonly #tally: Tally;
  readonly #flights = new Flights<Outcome>();
  readonly #watches = new WeakMap<Flight<Outcome>, Watch>();
  /** Requests whose last response could not be shared. Waiting for each other would only slow them down. */
  readonly #unshared = new RecentKeys();

  constructor(entries: Entries, settings: Settings, tally: Tally) {
    this.#tally = tally;
    this.#entries = entries;
    this.#settings = settings;
  }

  answer(call: Call): Promise<HttpResponse> {
    const key = flightKey(call);
    // One that ends while the store is being read may have stored too late for this call to find.
    const earlier = this.#flight(key, call);
    if (!earlier) return this.#answer(call, key, undefined);
    const watch = this.#entries.watch(call.address.resource);
    return this.#answer(call, key, earlier).finally(() => this.#entries.release(watch));
  }

  async #answer(call: Call, key: string, earlier: Flight<Outcome> | undefined): Promise<HttpResponse> {
    const { request, address } = call;
    const wishes = wishesOf(request);
    const found = await abortable(this.#entries.find(address, request.headers), request);
    request.throwIfAborted();
    if (request.method === 'HEAD' && !call.headOnly && !found.entry && !earlier)
      return await this.answer({ ...call, headOnly: true, address: { ...address, caller: `${address.caller} HEAD` } });
    const entry = found.entry && canAnswer(request, found.entry) ? found.entry : undefined;
    const policy = entry && new Policy(entry, this.#settings);
    if (entry && policy?.satisfies(wishes)) {
      this.#tally.note(request, policy.isFresh ? 'hit' : 'stale');
      return await this.#replay(request, entry, 'hit', policy);
    }
    if (wishes.has('only-if-cached')) {
      this.#tally.note(request, 'miss');
      return withStatus(await deliver(request, new HttpResponse(504)), 'detail=only-if-cached');
    }
    // A Worker drops work that outlives its incoming request.
    if (entry && policy?.servesWhileRevalidating(wishes) && !Heartbeat.needed) {
      if (!this.#flight(key)) this.#start(key, inBackground(call), found, true);
      this.#tally.note(request, 'stale');
      return await this.#replay(request, entry, 'hit', policy);
    }

    const miss = found.index ? 'vary-miss' : 'uri-miss';
    const why = `fwd=${!found.entry ? miss : !policy || policy.isFresh ? 'request' : 'stale'}`;
    let flight =
      this.#flight(key, call) ??
      (earlier?.isAnswered && !this.#watches.get(earlier)?.invalidated ? earlier : undefined);
    for (let waits = 0; flight && waits < MOST_WAITS && mayJoin(request, wishes) && !this.#unshared.has(key); ) {
      const endWait = request.call.begin('cache', { result: 'shared' });
      const outcome = await flight.join(request).finally(endWait);
      // Another waiter may have taken over, and stored its answer since this call looked.
      if (!outcome) return await this.answer(call);
      const response = await this.#share(request, wishes, outcome, entry, `${why}; collapsed`);
      if (response) {
        this.#tally.count('shared');
        return response;
      }
      waits++;
      flight = this.#flight(key, call);
    }
    // With an entry, the result shows only when the server has answered.
    if (!entry) this.#tally.note(request, 'miss');
    return await this.#conclude(request, wishes, await this.#forward(key, call, found), entry, why);
  }

  /** A request that went out before an invalidation is of no use to a call that came after it, nor is one too old. */
  #flight(key: string, call?: Call): Flight<Outcome> | undefined {
    const flight = this.#flights.get(key);
    if (call && !flight?.suits(call.request)) return undefined;
    return flight && !this.#watches.get(flight)?.invalidated ? flight : undefined;
  }

  #forward(key: string, call: Call, found: Found): Promise<Outcome> {
    const { request } = call;
    request.throwIfAborted();
    // A stream moves at its reader's pace, and the others would not get a complete response.
    const isPlain =
      !request.options.stream && request.method === 'GET' && !isConditional(request) && !request.headers.has('range');
    if (isPlain && !this.#flight(key, call)) return this.#start(key, call, found, false).wait(request);
    const outcome = settle(request, new Exchange(call, found, this.#entries, this.#settings).run());
    return abortable(outcome, request).catch((reason) => {
      outcome.then(({ answer }) => answer?.response.discard());
      throw reason;
    });
  }

  #start(key: string, call: Call, found: Found, background: boolean): Flight<Outcome> {
    const { request } = call;
    const limit = request.options.totalTimeout || Math.max(REFRESH_TIMEOUT, request.options.timeout ?? 0);
    const work = new SharedWork(request, background ? { ownCall: true, timeout: limit } : {});
    const exchange = new Exchange({ ...call, request: work.adopt(request) }, found, this.#entries, this.#settings);
    const outcome = settle(request, exchange.run()).then((outcome) => {
      const { entry, response } = outcome.answer ?? {};
      if (entry && new Policy(entry, this.#settings).isFresh) this.#unshared.delete(key);
      else if (response && response.status < 500) this.#unshared.add(key);
      return outcome;
    });
    const flight = new Flight(work, outcome, background);
    this.#flights.add(key, flight);
    this.#watches.set(flight, exchange.watch);
    return flight;
  }

  /** This call's result from another call's outcome; undefined if it must send its own request. */
  async #share(
    request: HttpRequest,
    wishes: Directives,
    outcome: Outcome,
    stale: Entry | undefined,
    why: string,
  ): Promise<HttpResponse | undefined> {
    const { answer, error } = outcome;
    const entry = answer?.entry;
    if (entry && canAnswer(request, entry) && new Policy(entry, this.#settings).satisfies(wishes)) {
      const vary = varyOf(entry.headers);
      if (variantOf(request.headers, vary) === variantOf(outcome.request.headers, vary))
        return await this.#replay(request, entry, why);
    }
    if (stale && this.#standsIn(stale, wishes, outcome))
      return await this.#replay(request, stale, `${why}; detail=stale-if-error`);
    if (isOutage(error)) return await this.#fail(request, copyFor(request, error), stale, why);
    return undefined;
  }

  async #conclude(
    request: HttpRequest,
    wishes: Directives,
    outcome: Outcome,
    stale: Entry | undefined,
    why: string,
  ): Promise<HttpResponse> {
    const { answer } = outcome;
    const status = answer ? `${why}; fwd-status=${answer.response.status}${answer.stored ? '; stored' : ''}` : why;
    const standsIn = stale && this.#standsIn(stale, wishes, outcome);
    if (stale) this.#tally.note(request, standsIn ? 'stale' : answer?.confirmed ? 'revalidated' : 'miss');
    if (standsIn) {
      await answer?.response.discard();
      request.throwIfAborted();
      // The limiter may be further out, and must still learn of a `Retry-After`.
      const headers = answer && stale.headers.merge(pick(answer.response.headers, isMomentary));
      return await this.#replay(
        request,
        { ...stale, headers: headers ?? stale.headers },
        `${status}; detail=stale-if-error`,
      );
    }
    if (!answer) return await this.#fail(request, outcome.error, stale, why);
    const { response, confirmed } = answer;
    if (!confirmed) return withStatus(response, status);
    const complete = await deliver(request, responseFrom(request, confirmed, confirmed.headers));
    return withStatus(complete.with({ retries: response.retries }), status);
  }

  /** RFC 9111 §5.2.2.2: an entry that must be validated, and cannot be, gives a 504. Any other failure is thrown. */
  async #fail(request: HttpRequest, error: unknown, stale: Entry | undefined, why: string): Promise<HttpResponse> {
    const policy = stale && new Policy(stale, this.#settings);
    if (!policy || policy.isFresh || policy.mayBeStale || !isOutage(error) || isRefusal(error.code)) throw error;
    const response = new HttpResponse(504, {
      headers: { 'content-type': 'text/plain; charset=utf-8' },
      body: request.method === 'HEAD' ? null : error.message,
    });
    return withStatus(await deliver(request, response), `${why}; detail=disconnected`);
  }

  #standsIn(stale: Entry, wishes: Directives, { answer, error }: Outcome): boolean {
    const hasFailed = answer
      ? ERROR_STATUSES.includes(answer.response.status)
      : error instanceof TransferError && !isRefusal(error.code);
    return hasFailed && new Policy(stale, this.#settings).servesOnError(wishes);
  }

  async #replay(
    request: HttpRequest,
    entry: Entry,
    status: string,
    { age, timeLeft } = new Policy(entry, this.#settings),
  ): Promise<HttpResponse> {
    const response = responseFrom(request, entry, entry.headers.merge({ age: Math.floor(age / 1000) }));
    return await deliver(request, withStatus(response, `${status}; ttl=${Math.floor(timeLeft / 1000)}`));
  }
}

/** The server's failure is everyone's, but a deadline is that of one call. */
function isOutage(error: unknown): error is NetworkError {
  return error instanceof NetworkError && !(error instanceof TimeoutError && error.phase === 'total');
}

/** The client writes its own call's stack trace and timeline on an error. */
function copyFor(request: HttpRequest, error: NetworkError): NetworkError {
  const { message, code, cause, sent } = error;
  const init = { request, code, cause, sent };
  if (error instanceof TimeoutError) return new TimeoutError(message, { ...init, phase: error.phase });
  return new (error instanceof ConnectError ? ConnectError : NetworkError)(message, init);
}

function isRefusal(code: unknown): boolean {
  return code === 'ERR_ON_HEADERS' || code === 'ERR_PRIVATE_NETWORK' || code === 'ERR_CLIENT_CLOSED';
}

function settle(request: HttpRequest, answer: Promise<Answer>): Promise<Outcome> {
  return answer.then(
    (answer) => ({ request, answer }),
    (error) => ({ request, error }),
  );
}

/** Calls are equal if they also have the same limits on an attempt and retry alike, since one's failure is the others' too. */
function flightKey({ address, request: { options } }: Call): string {
  const { timeout, connectTimeout, readTimeout, retry = true } = options as typeof options & { retry?: unknown };
  return JSON.stringify([address.resource, address.caller, timeout, connectTimeout, readTimeout, describe(retry)]);
}

function mayJoin({ headers }: HttpRequest, wishes: Directives): boolean {
  return !wishes.has('no-cache') && wishes.get('max-age') !== '0' && !headers.has('range');
}

/** A plain GET without the caller's callbacks, for a refresh in the background. */
function inBackground(call: Call): Call {
  const request = call.request.with({ method: call.headOnly ? 'HEAD' : 'GET' }).withOptions({
    headers: { range: null, 'if-range': null, 'if-none-match': null, 'if-modified-since': null },
    stream: null,
    progress: null,
    onHeaders: null,
  });
  return { ...call, request };
}
