// Runs each scenario of the overload model through the real middleware, on a virtual clock.
import { simulate } from '../../test/overload/model.js';
import { SCENARIOS } from '../../test/overload/scenarios.js';
import { figure, table } from '../table.js';

const SEEDS = [1, 2, 3, 4, 5];

const rows = [['Scenario', 'Goodput', 'Target', 'p99, ms']];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENARIOS)) {
  const scenario = SCENARIOS[name];
  if (!scenario) throw new Error(`There is no scenario "${name}"; choose from ${Object.keys(SCENARIOS).join(', ')}`);
  const results = [];
  for (const seed of SEEDS) results.push(await simulate(scenario, seed));
  const goodput = Math.min(1, ...results.map((each) => each.goodput));
  const p99 = Math.max(...results.map((each) => each.p99));
  const isMet = goodput >= scenario.target && p99 <= (scenario.p99 ?? Infinity);
  if (!isMet) process.exitCode = 1;
  const target = scenario.target ? `${figure(scenario.target * 100)}%` : '';
  rows.push([scenario.title, `${figure(Math.floor(goodput * 100))}%${isMet ? '' : ', MISSED'}`, target, figure(p99)]);
}
console.log(`The worst of ${SEEDS.length} seeds:\n\n${table(rows)}`);
