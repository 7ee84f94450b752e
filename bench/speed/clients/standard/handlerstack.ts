import { createClient } from '@handlerstack/standard';
import type { Getter, Setup } from '../../contender.js';
import { createLogger } from '../production/logger.js';
import { searchOptions } from './search.js';

export function create({ baseUrl, headers }: Setup): Getter {
  const oauth2 = { tokenUrl: `${baseUrl}/jwt`, clientId: 'bench', clientSecret: 'bench-client-secret' };
  const client = createClient({ baseUrl, headers, stack: { oauth2, log: createLogger() } });
  return { get: (path) => client.get(path, searchOptions()).json() };
}
