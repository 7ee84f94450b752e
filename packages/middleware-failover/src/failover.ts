import {
  check,
  type Duration,
  downstream,
  type Handler,
  type HttpRequest,
  type HttpResponse,
  isOwnDelay,
  type Middleware,
  named,
  traitsOf,
} from '@handlerstack/core';
import { Balancer } from './balancer.js';
import { sharedJar, withCookiesFor } from './cookies.js';
import { type Endpoint, endpointOf, readEndpoints } from './endpoint.js';
import { attempt, unwrap } from './outcome.js';
import { isHandover, locationOf, withLocationFor } from './redirects.js';
import { canResend, lastRequest, type Service, verdictOn } from './rules.js';

export interface FailoverOptions {
  /**
   * The base URLs of one service, in order of preference, with any path prefix. Each is trusted with the credentials.
   *
   * Required. They may have no user or query. A prefix matches whole segments, so `/v10` is not under `/v1`. The rest
   * of a request's path and its query stay as written, and a request under no endpoint is left unchanged. From the
   * environment, they may be one text with commas.
   */
  endpoints: readonly (string | URL)[];
  /**
   * Choose the healthy endpoint with the fewest requests in flight, not the first. Equally busy ones take turns.
   * Default: false.
   */
  balance?: boolean;
  /** How long an endpoint is avoided after three failures in a row. Then one call probes it. Default: 10 s. */
  cooldown?: Duration;
  /**
   * The statuses that count as an endpoint's failure. Add 429 to move on from one that is out of quota. Default: 502,
   * 503 and 504.
   */
  statuses?: readonly number[];
}

const errorStatus = check.is<number>(
  'a status from 400 to 599',
  (value) => Number.isInteger(value) && (value as number) >= 400 && (value as number) <= 599,
);

const readOptions = check.shape<{ endpoints: Endpoint[]; balance: boolean; cooldown: number; statuses: number[] }>({
  endpoints: readEndpoints,
  balance: check.flag,
  cooldown: check.period,
  statuses: check.listOf(errorStatus),
});

/**
 * Sends a request for any of the endpoints to a healthy one. If that fails and the request is safe to repeat, it tries
 * the next. Stacks that are given the same middleware share what it knows of the endpoints' health.
 *
 * A failure is a `NetworkError`, one of `statuses`, or a `CircuitOpenError`. A call tries each endpoint at most once,
 * leaving those in a cool-down until last. If all fail, it gets the last response or error. Each failover counts in
 * `response.retries`.
 *
 * - `totalTimeout` covers all the endpoints together. If it runs out at an endpoint that has answered no other call
 *   meanwhile, that counts as the endpoint's failure.
 * - An abort, a block by `denyPrivateNetwork` and the failure of an unlisted server, such as a token endpoint, neither
 *   move a call on nor count against an endpoint.
 * - A streamed body that breaks after its headers is the caller's error. A `sink` resumes it, through `failover`.
 * - With `retry` further in, a POST that was retried does not move on, since an earlier attempt may have arrived.
 * - A dry run goes to the URL that the call named.
 *
 * Every endpoint gets the call's `auth`, headers, cookies and OAuth2 token, on whichever side they are added.
 *
 * - The jar keeps every endpoint's cookies under the one that the call named, with `Domain` and `Path` rewritten to
 *   suit.
 * - A redirect within the endpoints keeps the credentials. A redirect of the same request to another endpoint, as from
 *   a standby to its leader, is followed to exactly that endpoint.
 * - A client takes its credentials off an absolute URL outside its base before any middleware runs. If you call such
 *   URLs, also give it `trustedOrigins: endpoints`.
 * - Digest and request signatures cover the URL. Put `failover` outside them if the endpoints differ in what is signed.
 * - A `host` header that names the called endpoint changes with it. Any other is kept.
 *
 * @example stack.push(retry()).push(failover({ endpoints: ['https://eu.example.com', 'https://us.example.com'] }));
 */
export function failover(options: FailoverOptions): Middleware {
  const {
    endpoints,
    balance = false,
    cooldown = 10_000,
    statuses = [502, 503, 504],
  } = readOptions(options, 'failover');
  if (!endpoints) throw new TypeError('failover.endpoints is missing: list the base URLs of the service');
  const origins = endpoints.map(({ base }) => base.origin);
  const service = { endpoints, origins, statuses, balancer: new Balancer(endpoints, balance, cooldown) };

  const middleware: Middleware = (next) => (request) => {
    const home = request.options.dryRun ? undefined : endpointOf(request.url, endpoints);
    if (!home) return next(request);
    const { trustedOrigins = [], cookies } = request.options;
    const hasInnerJar =
      typeof cookies === 'object' &&
      downstream(next, request)?.some((each) => traitsOf(each.middleware).kind === 'cookies');
    // Redirects, cookies and OAuth2 further in must treat the endpoints as one.
    const trusting = request.withOptions({
      trustedOrigins: [...trustedOrigins, ...origins],
      cookies: hasInnerJar ? sharedJar(cookies, endpoints, home) : undefined,
    });
    return send(next, trusting, service, home);
  };
  return named('failover', middleware, {
    kind: 'failover',
    credentials: 'none',
    state: () => ({ endpoints: service.balancer.state() }),
  });
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(failover, 'name', { value: 'failover' });

/** Tries each endpoint at most once. `home` is the one that the caller named. */
async function send(next: Handler, given: HttpRequest, service: Service, home: Endpoint): Promise<HttpResponse> {
  const { endpoints, balancer } = service;
  const { cookies } = given.options;
  let untried = endpoints;
  let leader: Endpoint | undefined;
  let { retries } = given;

  for (;;) {
    given.throwIfAborted();
    const endpoint: Endpoint = leader ?? balancer.choose(untried);
    if (endpoint !== home || untried !== endpoints) {
      const result = leader ? 'redirected' : untried === endpoints ? 'chosen' : 'next';
      given.call.record('failover', { result, endpoint: endpoint.base.href });
    }
    untried = untried.filter((each) => each !== endpoint);
    const request = addressed(given, home, endpoint, retries);
    const report = balancer.begin(endpoint);
    const start = performance.now();
    const outcome = await attempt(next, request);
    const verdict = verdictOn(request, outcome, service, start);
    report(verdict, outcome.response);

    // An attempt that timed out in a queue of ours blames nobody, but another endpoint may have room.
    const hasFailed = verdict === 'failure' || (!request.aborted && isOwnDelay(outcome.error, request, start));
    if (hasFailed && untried.length > 0 && canResend(request, outcome)) {
      leader = undefined;
      retries = Math.max(retries, lastRequest(request, outcome).retries) + 1;
    } else {
      let response = unwrap(outcome);
      const location = locationOf(request, response);
      const target = location && endpointOf(location, endpoints);
      leader =
        target && untried.includes(target) && isHandover(request, response, location, endpoint, target)
          ? target
          : undefined;
      if (!leader) {
        if (location && (endpoint !== home || (target && target !== home)))
          response = withLocationFor(response, location, endpoints, home);
        return cookies && endpoint !== home ? withCookiesFor(response, endpoint, home) : response;
      }
    }
    await outcome.response?.discard();
  }
}

function addressed(request: HttpRequest, home: Endpoint, endpoint: Endpoint, retries: number): HttpRequest {
  if (endpoint === home) return retries === request.retries ? request : request.with({ retries });
  const moved = request.with({ url: home.move(request.url, endpoint), retries });
  // Any other `host` is a virtual host, which the endpoints share.
  return moved.headers.get('host') === home.base.host ? moved.withoutHeader('host') : moved;
}
