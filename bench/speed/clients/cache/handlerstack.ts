import { Client, HandlerStack } from '@handlerstack/core';
import { httpCache } from '@handlerstack/middleware-cache';
import type { Getter, Setup } from '../../contender.js';

export function create({ baseUrl, headers }: Setup): Getter {
  const client = new Client({ handler: HandlerStack.create().push(httpCache()), baseUrl, headers });
  return { get: (path) => client.get(path).json() };
}
