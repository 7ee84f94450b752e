import { Agent, interceptors, request } from 'undici';
import type { Getter, Setup } from '../../contender.js';

export function create({ baseUrl, headers }: Setup): Getter {
  const dispatcher = new Agent().compose(interceptors.cache());
  return { get: async (path) => await (await request(baseUrl + path, { dispatcher, headers })).body.json() };
}
