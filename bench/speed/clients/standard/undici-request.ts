import { request } from 'undici';
import type { Getter, Setup } from '../../contender.js';
import { createLogger } from '../production/logger.js';
import { JWT, searchOptions } from './search.js';

export function create({ baseUrl, headers: defaults }: Setup): Getter {
  const always = { ...defaults, authorization: `Bearer ${JWT}` };
  const logger = createLogger();
  return {
    async get(path) {
      const [url, start] = [baseUrl + path, performance.now()];
      const { query, headers } = searchOptions();
      const { statusCode, body } = await request(url, { query, headers: { ...always, ...headers } });
      const item = await body.json();
      logger.info({ method: 'GET', url, status: statusCode, duration: Math.round(performance.now() - start) }, 'GET');
      return item;
    },
  };
}
