import { Client } from '@handlerstack/core';
import { rateLimit } from '@handlerstack/middleware-rate-limit';
import axios from 'axios';
import got from 'got';
import ky from 'ky';

export const WORKERS = 10;
export const DEADLINE = 1000;

type Get = (url: string) => Promise<unknown>;

/** The others have no limit on a whole call that all share, so each gets a signal. */
const OTHERS: Record<string, (url: string, signal: AbortSignal) => Promise<unknown>> = {
  got: (url, signal) => got(url, { signal }),
  ky: (url, signal) => ky(url, { signal }).text(),
  axios: (url, signal) => axios.get(url, { signal, proxy: false }),
};

function ours(concurrency: number | 'auto'): Get {
  const client = new Client({ middleware: [rateLimit({ concurrency })], totalTimeout: DEADLINE, proxy: false });
  return (url) => client.get(url);
}

/** First come, first served, as with p-limit. A call whose time has run out leaves the queue unsent. */
function limited(get: (typeof OTHERS)[string]): Get {
  const waiting: (() => void)[] = [];
  let free = WORKERS;
  return async (url) => {
    const signal = AbortSignal.timeout(DEADLINE);
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      signal.throwIfAborted();
      return await get(url, signal);
    } finally {
      if (waiting.length === 0) free++;
      waiting.shift()?.();
    }
  };
}

export const CONTENDERS: Record<string, () => Get> = {
  "handlerstack, 'auto'": () => ours('auto'),
  [`handlerstack, ${WORKERS} at once`]: () => ours(WORKERS),
  ...Object.fromEntries(
    Object.entries(OTHERS).flatMap(([name, get]) => [
      [name, (): Get => (url) => get(url, AbortSignal.timeout(DEADLINE))],
      [`${name}, ${WORKERS} at once`, () => limited(get)],
    ]),
  ),
};
