// All calls start at once, around the end of a token's life. The request for the first token is not counted.
import { setTimeout as sleep } from 'node:timers/promises';
import { oauth2 } from '@handlerstack/middleware-oauth2';
import { figure } from '../table.js';
import type { Report } from './report.js';
import { handlerstack } from './retriers.js';
import { whileServing } from './serve.js';

const CALLS = 1000;
const TOKEN_DELAY_MS = 50;

/** How the first token ends. Times are milliseconds from its issue; the server promises 4 s. */
const ENDINGS = {
  'Expires while the calls are under way': { honouredFor: 4000, callsAt: 3900 },
  'Has just expired': { honouredFor: 4000, callsAt: 4100 },
  'Revoked early, so each call gets a 401': { honouredFor: 500, callsAt: 600 },
};

export async function tokenExpiry(): Promise<Report> {
  const results = [];
  for (const [name, ending] of Object.entries(ENDINGS)) results.push({ name, ...(await run(ending)) });
  return {
    title: "1,000 calls across a token's expiry",
    rows: [
      ['The token', 'Token requests', 'Failed calls'],
      ...results.map(({ name, tokenRequests, failed }) => [name, figure(tokenRequests), figure(failed)]),
    ],
    goals: {
      'One token request': results.every(({ tokenRequests }) => tokenRequests === 1),
      'No failure': results.every(({ failed }) => failed === 0),
    },
  };
}

function run(ending: { honouredFor: number; callsAt: number }): Promise<{ tokenRequests: number; failed: number }> {
  const validUntil = new Map<string | undefined, number>();
  let asked = 0;
  return whileServing(
    async (request, response) => {
      if (request.url !== '/token') {
        const valid = performance.now() < (validUntil.get(request.headers.authorization) ?? 0);
        response.writeHead(valid ? 200 : 401).end('{}');
        return;
      }
      const [token, isFirst] = [`token-${++asked}`, asked === 1];
      await sleep(TOKEN_DELAY_MS);
      validUntil.set(`Bearer ${token}`, performance.now() + (isFirst ? ending.honouredFor : 3_600_000));
      response.writeHead(200, { 'content-type': 'application/json' });
      response.end(JSON.stringify({ access_token: token, token_type: 'Bearer', expires_in: isFirst ? 4 : 3600 }));
    },
    async (baseUrl) => {
      const call = handlerstack(oauth2({ tokenUrl: `${baseUrl}/token`, clientId: 'bench', clientSecret: 'secret' }));
      await call('GET', baseUrl);
      await sleep(ending.callsAt);
      const outcomes = await Promise.allSettled(Array.from({ length: CALLS }, () => call('GET', baseUrl)));
      return { tokenRequests: asked - 1, failed: outcomes.filter(({ status }) => status === 'rejected').length };
    },
  );
}
