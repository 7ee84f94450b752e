import { type HandlerStack, type Middleware, named } from '@handlerstack/core';
import { httpCache } from '@handlerstack/middleware-cache';
import { breach, count } from '../messages.js';
import { events } from './context.js';

/** Small enough to be full, and evicting, before the heap is first measured. */
const MAX_SIZE = 50_000;

/** Every call has a URL of its own, so it takes a second request to read an entry. */
export function pushCache(stack: HandlerStack): HandlerStack {
  const cache = httpCache({ ttl: '1m', maxSize: MAX_SIZE, onError: (error) => breach(`the cache failed: ${error}`) });
  // It is inside the breaker and the limiter on purpose, so that every attempt passes through it.
  return stack.push(readBack()).push(named('httpCache', cache, { outside: {} }));
}

/** Gives some calls the stored copy of their response, which is then judged like any other. */
function readBack(): Middleware {
  return (next) => async (request) => {
    // A later attempt must reach the server, whose script has a fault ready for it.
    const response = await next(request.withHeader('cache-control', 'no-cache'));
    const isChosen = request.method === 'GET' && request.headers.get('x-call')?.endsWith('3');
    if (!isChosen || response.status !== 200 || response.streamed) return response;
    const copy = await next(request.withOptions({ headers: { 'cache-control': 'only-if-cached' }, onHeaders: null }));
    if (copy.status !== 200) return response;
    count(events, 'cache hit');
    return copy;
  };
}
