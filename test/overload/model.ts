// A server with a pool of workers and one queue, which finishes abandoned work all the same. Times are in seconds.
import {
  Client,
  type Handler,
  HandlerStack,
  HttpResponse,
  type Middleware,
  onAbort,
  stateOf,
} from '@handlerstack/core';
import { VirtualClock } from './virtual-clock.js';

type Varying = number | ((time: number) => number);

export interface Scenario {
  title: string;
  client(handler: Handler): Client;
  /** The share of the possible answers that must come in time. */
  target: number;
  /** The most milliseconds that 99% of those may take. */
  p99?: number;
  /** The calls that arrive each second, at random. */
  rate?: Varying;
  /** Calls that arrive at once at the start, in place of a rate. */
  batch?: number;
  /** Default: 20. */
  workers?: Varying;
  /** The mean time that a request takes a worker, log-normally spread. Default: 0.05. */
  service?: Varying;
  /** A second mean, for half of the requests. */
  slowService?: number;
  /** The shares of requests that get a 503, and that get no answer. */
  refused?: number;
  lost?: Varying;
  /** The server answers 503 at once when this many requests wait for a worker. */
  backlog?: number;
  /** The limiter's rate, which bounds what is possible too. */
  quota?: number;
  /** Default: 1. */
  clients?: number;
  /** Default: 1. */
  deadline?: number;
  /** The event loop stands still: from when, and for how long. */
  stall?: readonly [number, number];
  /** The time over which goodput is measured. Calls stop at its end. */
  window: readonly [number, number];
}

export interface Result {
  goodput: number;
  /** Of the calls that succeeded, in milliseconds. */
  p99: number;
  /** The first client's limit at each second. */
  limits: (number | null)[];
}

export function through(...middleware: (() => Middleware)[]): Scenario['client'] {
  return (handler) =>
    new Client({ handler: middleware.reduce((stack, make) => stack.push(make()), HandlerStack.create(handler)) });
}

const at = (value: Varying, time: number): number => (typeof value === 'number' ? value : value(time));

/** A small generator with 32 bits of state, good enough for a queue. */
function seeded(seed: number): () => number {
  let state = Math.imul(seed, 2_654_435_761) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

function serverOf(scenario: Scenario, clock: VirtualClock, random: () => number): Handler {
  const { workers = 20, service = 0.05, slowService, refused = 0, lost = 0, backlog = Infinity } = scenario;
  const queue: (() => void)[] = [];
  let busy = 0;
  const work = (): void => {
    while (queue.length > 0 && busy < at(workers, clock.now / 1000)) {
      const answer = queue.shift() as () => void;
      const mean = slowService && random() < 0.5 ? slowService : at(service, clock.now / 1000);
      const normal = Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
      // The spread is narrower where the answers come near the deadline, or too many could never be in time.
      const sigma = mean < (scenario.deadline ?? 1) / 5 ? 0.5 : 0.15;
      busy++;
      clock.after(1000 * mean * Math.exp(sigma * normal - sigma ** 2 / 2), () => {
        busy--;
        answer();
        work();
      });
    }
  };
  return (request) =>
    new Promise((resolve, reject) => {
      const stopListening = onAbort(request, reject);
      const answer = (status: number) => (): void => {
        stopListening();
        resolve(new HttpResponse(status));
      };
      if (random() < at(lost, clock.now / 1000)) return;
      if (random() < refused || queue.length >= backlog) clock.after(2, answer(503));
      else queue.push(answer(200));
      work();
    });
}

export async function simulate(scenario: Scenario, seed: number): Promise<Result> {
  const { rate = 0, batch = 0, clients: count = 1, deadline = 1, stall, window } = scenario;
  const [clock, random] = [new VirtualClock(), seeded(seed)];
  const server = serverOf(scenario, clock, random);
  const clients: Client[] = [];
  const [from, to] = window.map((time) => time * 1000) as [number, number];
  const latencies: number[] = [];
  const limits: Result['limits'] = [];
  let offered = 0;

  const call = (): void => {
    const start = clock.now;
    if (start >= from) offered++;
    const client = clients[Math.floor(random() * count)] as Client;
    client.get('https://api.example.com/', { totalTimeout: deadline * 1000, httpErrors: false }).then(
      ({ ok }) => ok && clock.now >= from && clock.now <= to && latencies.push(clock.now - start),
      () => {},
    );
  };
  const arrive = (): void => {
    if (clock.now >= to) return;
    call();
    clock.after((-1000 * Math.log(random())) / at(rate, clock.now / 1000), arrive);
  };

  await clock.run(() => {
    while (clients.length < count) clients.push(scenario.client(server));
    for (let left = batch; left > 0; left--) call();
    if (rate) arrive();
    if (stall) clock.after(stall[0] * 1000, () => Object.assign(clock, { now: clock.now + stall[1] * 1000 }));
    for (let time = 1000; time <= to; time += 1000) clock.after(time, () => limits.push(limitOf(clients[0] as Client)));
  });
  latencies.sort((a, b) => a - b);
  return {
    goodput: latencies.length / possible(scenario, offered),
    p99: latencies[Math.floor(latencies.length * 0.99)] ?? Number.NaN,
    limits,
  };
}

/** The answers that a perfect client would get, with one attempt for each call. */
function possible(scenario: Scenario, offered: number): number {
  const { workers = 20, service = 0.05, slowService, refused = 0, lost = 0, quota = Infinity, window } = scenario;
  const [from, to] = window;
  const mean = ((slowService ?? at(service, to)) + at(service, to)) / 2;
  const capacity = Math.min(quota, at(workers, (from + to) / 2) / mean) * (to - from);
  return Math.min(offered * (1 - refused) * (1 - at(lost, to)), capacity);
}

function limitOf(client: Client): number | null {
  const limiter = stateOf(client).middleware.find(({ name }) => name === 'rateLimit');
  return (limiter?.state as { queues: { concurrency: number | null }[] } | undefined)?.queues[0]?.concurrency ?? null;
}
