import { hasSockets } from '#platform/runtime';
import { isBuiltIn } from '../errors/built-ins.js';
import { invalid, isRecord, wrongKind } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { CallableHandler } from './callable-handler.js';
import { answer, checkReply, type Reply } from './reply.js';
import { RoutePattern } from './route-pattern.js';

type Predicate = (request: HttpRequest) => boolean;

interface Route {
  readonly pattern: RoutePattern;
  /** The replies of a list are used in order, once each. */
  readonly replies: Reply | Reply[];
}

/**
 * Answers requests by route, and remembers them. A single reply answers every time. A list is used in order, and throws
 * when it is used up. A request that matches no route throws an error that lists the routes.
 *
 * | Route | Matches |
 * | --- | --- |
 * | `GET /users` | That method and whole path, at any origin and with any query |
 * | `/users` | Any method |
 * | `GET /users/*` | Any text in place of `*`, slashes included |
 * | `GET /users?role=admin&page=*` | A query with these parameters, in any order, and perhaps others |
 * | `https://*.example.com/*` | Only these origins |
 * | `*` | Everything |
 *
 * If several routes match, a path without `*` wins, then a route with a query, and then the first one written.
 *
 * A failed assertion throws Node's `AssertionError` and lists what was sent. A predicate must not be async, so check a
 * body through `requests`.
 *
 * @example const fake = new FakeHandler({ 'GET /users/*': HttpResponse.json({ id: 1 }) });
 */
export class FakeHandler extends CallableHandler {
  static {
    keepName(FakeHandler, 'FakeHandler');
  }

  readonly #routes: Route[];
  readonly #requests: HttpRequest[] = [];

  constructor(routes: Readonly<Record<string, Reply | readonly Reply[]>> = {}) {
    super();
    if (!isRecord(routes as unknown))
      throw wrongKind("FakeHandler's argument", "routes, as in { 'GET /users/*': response }", routes);
    this.#routes = Object.entries(routes)
      .map(([pattern, given]) => {
        const check = (reply: unknown): Reply => checkReply(reply, `The reply of "${pattern}"`);
        return {
          pattern: new RoutePattern(pattern),
          replies: Array.isArray(given) ? given.map(check) : check(given),
        };
      })
      .sort((a, b) => a.pattern.breadth - b.pattern.breadth);
  }

  /** Every request that has come, matched or not, including each retry. */
  get requests(): readonly HttpRequest[] {
    return [...this.#requests];
  }

  async handle(request: HttpRequest): Promise<HttpResponse> {
    this.#requests.push(request);
    const route = this.#routes.find(({ pattern }) => pattern.matches(request));
    if (!route) {
      throw new Error(
        `No route of the FakeHandler matches ${request}. It has:${list(this.#routes.map(({ pattern }) => pattern.text))}`,
      );
    }
    const reply = Array.isArray(route.replies) ? route.replies.shift() : route.replies;
    if (!reply) throw new Error(`The replies of "${route.pattern.text}" are used up, so there is none for ${request}`);
    return await answer(reply, request);
  }

  /** Throws unless some request matches the route or predicate, and `where` too. */
  assertSent(route: string | Predicate, where?: Predicate): void {
    if (this.#count(route, where) === 0) this.#fail(`Expected a request matching ${describe(route, where)}`);
  }

  /** Throws if some request matches the route or predicate, and `where` too. */
  assertNotSent(route: string | Predicate, where?: Predicate): void {
    if (this.#count(route, where) > 0) this.#fail(`Expected no request matching ${describe(route, where)}`);
  }

  /** Throws unless exactly so many requests came: in all, or matching the route. */
  assertSentCount(count: number, route: string | Predicate = '*'): void {
    if (!Number.isInteger(count) || count < 0)
      throw invalid("assertSentCount's first argument", 'a whole number, 0 or more', count);
    const found = this.#count(route, undefined);
    if (found !== count)
      this.#fail(
        `Expected ${count} request${count === 1 ? '' : 's'} matching ${describe(route, undefined)}, found ${found}`,
      );
  }

  #count(route: string | Predicate, where: Predicate | undefined): number {
    if (where !== undefined && typeof where !== 'function')
      throw wrongKind("An assertion's second argument", 'a function of the request', where);
    const tests = [typeof route === 'function' ? route : new RoutePattern(route).matches, ...(where ? [where] : [])];
    return this.#requests.filter((request) => tests.every((test) => verdict(test(request)))).length;
  }

  #fail(expectation: string): never {
    const message = `${expectation}. Sent:${list(this.#requests.map(String))}`;
    if (hasSockets) throw new (process.getBuiltinModule('node:assert').AssertionError)({ message });
    throw Object.assign(new Error(message), { name: 'AssertionError', code: 'ERR_ASSERTION' });
  }
}

/** A promise is truthy, so an async predicate would pass every request. */
function verdict(result: unknown): boolean {
  if (isBuiltIn(result, 'Promise'))
    throw new TypeError('A predicate must not be async; read a body from fake.requests instead');
  return Boolean(result);
}

function describe(route: string | Predicate, where: Predicate | undefined): string {
  return typeof route === 'string' ? `"${route}"${where ? ' and the predicate' : ''}` : 'the predicate';
}

function list(lines: string[]): string {
  return lines.map((line) => `\n  ${line}`).join('') || ' nothing';
}
