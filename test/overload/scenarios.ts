import { rateLimit } from '@handlerstack/middleware-rate-limit';
import { createClient } from '@handlerstack/standard';
import { type Scenario, through } from './model.js';

const auto = through(() => rateLimit({ concurrency: 'auto' }));
const standard: Scenario['client'] = (handler) => createClient({ handler });
const step =
  (before: number, after: number, from = 10, to = Infinity) =>
  (time: number): number =>
    time >= from && time < to ? after : before;

/** Goodput is measured from the moment of the change, so it includes the time that the limiter takes to adapt. */
const SURGE = { rate: step(200, 1200), window: [10, 40] } as const;
const AMPLE = { client: auto, rate: 300, workers: 1e6, window: [0, 40], target: 0.97 } as const;

export const SCENARIOS: Record<string, Scenario> = {
  none: { ...SURGE, title: '200 calls a second, then 1,200; no limiter', client: through(), target: 0 },
  concurrency: {
    ...SURGE,
    title: 'The same; `concurrency: 20`',
    client: through(() => rateLimit({ concurrency: 20 })),
    target: 0.85,
  },
  rate: {
    ...SURGE,
    title: 'The same; `limit: 300`',
    client: through(() => rateLimit({ limit: 300 })),
    quota: 300,
    target: 0.85,
  },
  surge: { ...SURGE, title: "The same; `'auto'`", client: auto, target: 0.95, p99: 600 },
  standard: {
    ...SURGE,
    title: 'The same; `createClient` as it comes',
    client: standard,
    target: 0.9,
  },
  fleet: {
    ...SURGE,
    title: "The same; `'auto'`, from 50 clients",
    client: auto,
    clients: 50,
    window: [10, 70],
    target: 0.8,
  },
  shrink: {
    title: '300 a second, and the workers fall to 5',
    client: auto,
    rate: 300,
    workers: step(20, 5),
    window: [10, 40],
    target: 0.9,
  },
  recover: {
    title: 'The 10 s after they return',
    client: auto,
    rate: 300,
    workers: step(20, 5, 10, 30),
    window: [30, 40],
    target: 0.95,
  },
  mixed: { ...AMPLE, title: 'Ample workers; half the calls take 10 ms and half 250', service: 0.01, slowService: 0.25 },
  refused: { ...AMPLE, title: 'Ample workers; 30% get a 503 at random', refused: 0.3 },
  slower: {
    ...AMPLE,
    title: 'Ample workers; latency rises from 50 to 400 ms',
    service: step(0.05, 0.4),
    window: [10, 40],
  },
  cold: {
    ...AMPLE,
    title: 'Ample workers; a cold start at 2,000 a second',
    rate: 2000,
    service: 0.15,
    window: [0, 10],
  },
  batch: {
    title: '5,000 calls at once, with 20 s each',
    client: auto,
    batch: 5000,
    deadline: 20,
    window: [0, 20],
    target: 1,
  },

  small: {
    title: '4 workers of 200 ms; 10 calls a second, then 60',
    client: auto,
    workers: 4,
    service: 0.19,
    rate: step(10, 60),
    window: [10, 70],
    target: 0.8,
  },
  large: {
    title: '200 workers of 100 ms and a 2 s deadline; 1,000, then 4,000',
    client: auto,
    workers: 200,
    service: 0.1,
    deadline: 2,
    rate: step(1000, 4000, 3),
    window: [3, 15],
    target: 0.95,
  },
  slow: {
    title: '10 workers of 2 s and a 30 s deadline; 3, then 15',
    client: auto,
    workers: 10,
    service: 2,
    deadline: 30,
    rate: step(3, 15, 60),
    window: [60, 600],
    target: 0.9,
  },
  tight: {
    title: '20 workers of 100 ms and a 300 ms deadline; 100, then 600',
    client: auto,
    service: 0.1,
    deadline: 0.3,
    rate: step(100, 600),
    window: [10, 40],
    target: 0.85,
  },
  mild: { ...SURGE, title: '200 calls a second, then 460', client: auto, rate: step(200, 460), target: 0.9 },
  overloadedStart: { title: '1,200 a second from the start', client: auto, rate: 1200, window: [0, 30], target: 0.9 },
  shedding: {
    ...SURGE,
    title: '200, then 1,200; the server answers 503 past a backlog of 40',
    client: auto,
    backlog: 40,
    target: 0.95,
  },
  standardShedding: {
    ...SURGE,
    title: 'The same; `createClient` as it comes',
    client: standard,
    backlog: 40,
    target: 0.95,
  },
  steep: { ...SURGE, title: '200 calls a second, then 4,000', client: auto, rate: step(200, 4000), target: 0.8 },
  standardSmall: {
    title: '`createClient`; 4 workers; 40 calls a second, then 240',
    client: standard,
    workers: 4,
    rate: step(40, 240),
    window: [10, 40],
    target: 0.8,
  },
  standardShrink: {
    title: '`createClient`; 300 a second, and the workers fall to 2',
    client: standard,
    rate: 300,
    workers: step(20, 2),
    window: [10, 40],
    target: 0.3,
  },
  stall: {
    ...SURGE,
    title: '200, then 1,200; after a stall of 3 s',
    client: auto,
    stall: [15, 3],
    window: [18, 30],
    target: 0.9,
  },
  outage: {
    title: '300 a second; the 10 s after 10 s with no answer',
    client: auto,
    rate: 300,
    lost: step(0, 1, 10, 20),
    window: [20, 30],
    target: 0.8,
  },
  lossy: { ...AMPLE, title: 'Ample workers; 40% get no answer', lost: 0.4, target: 0.7 },
  nearDeadline: {
    ...AMPLE,
    title: 'Ample workers; latency rises from 50 to 700 ms',
    service: step(0.05, 0.7),
    window: [10, 40],
    target: 0.85,
  },
};
