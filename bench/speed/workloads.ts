import type { Contender } from './contender.js';

export interface Pace {
  warmUpMs: number;
  /** Turns that each process takes. */
  rounds: number;
  /** Unmeasured, before each turn: it refills the caches, and reopens connections that closed in the meantime. */
  leadInMs: number;
  /** A turn ends with its last request, so 0 is one request. */
  turnMs: number;
  /** Whether the order moves on by one each round. It is for turns that leave work behind, which slows the next. */
  rotates?: boolean;
}

/** Many short turns, since a shared machine's speed changes from one second to the next. */
const QUICK: Pace = { warmUpMs: 3000, rounds: 20, leadInMs: 20, turnMs: 80 };

export interface Workload {
  title: string;
  inFlight: number;
  pace: Pace;
  /** Ours and its one peer, where the workload has clients of its own. */
  clients?: readonly [string, string];
  /** Whether it goes to the server that speaks HTTP/2 over TLS. */
  tls?: boolean;
  /** Makes one request, and throws unless the response is the right one. */
  run(client: Contender): Promise<void>;
}

/** The memory benchmark's file. */
export const LARGE_BYTES = 2 ** 30;

/** Small enough for many turns. */
export const DOWNLOAD_BYTES = 2 ** 27;

/** As JSON, these make 1 MB. */
export const CATALOGUE_ITEMS = 10_000;

const ORDER = {
  lines: Array.from({ length: 16 }, (_, n) => ({
    sku: `SKU-${1000 + n}`,
    quantity: n + 1,
    note: 'wrap it as a present',
  })),
};
const ORDER_BYTES = JSON.stringify(ORDER).length;

let lastId = 0;

/** Each request has a URL of its own, which the server echoes: no cache can help, and no mix-up can pass. */
async function smallGet(client: Contender): Promise<void> {
  const id = ++lastId;
  expect(((await client.get(`/items/${id}`)) as { id: number }).id, id);
}

function pair(title: string, ours: string, peer: string): Workload {
  return { title: `${title}, 50 in flight`, inFlight: 50, pace: QUICK, clients: [ours, peer], run: smallGet };
}

export const WORKLOADS: Record<string, Workload> = {
  'get-50': { title: 'Small GET, 50 in flight', inFlight: 50, pace: QUICK, run: smallGet },
  everyday: pair('Everyday GET', 'everyday/handlerstack', 'everyday/undici-request'),
  production: pair('Production GET', 'production/handlerstack', 'production/undici-request'),
  standard: pair('GET through createClient', 'standard/handlerstack', 'standard/undici-request'),
  cache: {
    ...pair('Cache hit', 'cache/handlerstack', 'cache/undici-request'),
    async run(client) {
      const id = ++lastId % 100;
      expect(((await client.get(`/fresh/${id}`)) as { id: number }).id, id);
    },
  },
  'to-fetch': pair('GET through toFetch', 'handlerstack-to-fetch', 'fetch'),
  http2: { ...pair('GET over HTTP/2 and TLS', 'http2/handlerstack', 'http2/undici-8'), tls: true },
  'get-1': { title: 'Small GET, 1 in flight', inFlight: 1, pace: QUICK, run: smallGet },
  post: {
    title: '1 KB JSON POST, 50 in flight',
    inFlight: 50,
    pace: QUICK,
    run: async (client) =>
      expect(((await client.post('/orders', ORDER)) as { received: number }).received, ORDER_BYTES),
  },
  gzip: {
    title: '1 MB of gzipped JSON, 4 in flight',
    inFlight: 4,
    pace: { warmUpMs: 1000, rounds: 4, leadInMs: 0, turnMs: 400 },
    run: async (client) => expect(((await client.get('/catalogue')) as unknown[]).length, CATALOGUE_ITEMS),
  },
  download: {
    title: '128 MiB download',
    inFlight: 1,
    pace: { warmUpMs: 1000, rounds: 12, leadInMs: 1, turnMs: 0, rotates: true },
    async run(client) {
      let bytes = 0;
      await client.download('/download', (chunk) => {
        bytes += chunk.length;
      });
      expect(bytes, DOWNLOAD_BYTES);
    },
  },
};

function expect(actual: unknown, expected: number): void {
  if (actual !== expected) throw new Error(`A wrong response: expected ${expected}, got ${actual}`);
}
