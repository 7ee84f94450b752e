// Runs the fault experiments on loopback sockets, and exits with 1 if a goal is missed. The quota and the cache need
// Debian's nginx-light and redis-server.
import { prepareMachine } from '../machine.js';
import { table } from '../table.js';
import { caching } from './cache.js';
import { flakyGets, flakyPosts } from './flaky.js';
import { killedEndpoint } from './killed-endpoint.js';
import { outage } from './outage.js';
import { sharedQuota } from './quota.js';
import type { Report } from './report.js';
import { slowTail } from './slow-tail.js';
import { tokenExpiry } from './token-expiry.js';

const SCENARIOS = new Map<string, () => Promise<Report>>([
  ['get', flakyGets],
  ['post', flakyPosts],
  ['outage', outage],
  ['quota', sharedQuota],
  ['token', tokenExpiry],
  ['cache', caching],
  ['failover', killedEndpoint],
  ['hedge', slowTail],
]);

const known = [...SCENARIOS.keys()];
const chosen = (process.argv.length > 2 ? process.argv.slice(2) : known).map((name) => {
  const scenario = SCENARIOS.get(name);
  if (scenario) return scenario;
  throw new Error(`There is no scenario "${name}"; choose from ${known.join(', ')}`);
});

console.log(prepareMachine());
for (const scenario of chosen) {
  const { title, rows, goals } = await scenario();
  console.log(`\n### ${title}\n\n${table(rows)}\n`);
  for (const [goal, met] of Object.entries(goals)) {
    console.log(`${met ? 'met   ' : 'MISSED'} ${goal}`);
    if (!met) process.exitCode = 1;
  }
}
