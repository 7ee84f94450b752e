// Each client uses its own retry options to set the number of retries and the wait, and keeps its default of what to
// retry. undici's interceptor asks only for the missing part of a truncated body, for which the server must serve
// ranges. We fetch the body again.
import { Client, HandlerStack, type Middleware } from '@handlerstack/core';
import { retry } from '@handlerstack/middleware-retry';
import axios from 'axios';
import axiosRetry, { type IAxiosRetryConfig } from 'axios-retry';
import got from 'got';
import ky, { type AfterResponseHook } from 'ky';
import { Agent, interceptors, request } from 'undici';

/** Makes a call and gives its JSON. */
export type Call = (method: 'GET' | 'POST', url: string) => Promise<unknown>;

/** Makes a client that retries so many times, `BACKOFF_MS` apart. */
export type Retrier = (retries: number) => Call;

export const BACKOFF_MS = 5;

export function handlerstack(...middleware: Middleware[]): Call {
  const stack = HandlerStack.create();
  for (const each of middleware) stack.push(each);
  const client = new Client({ handler: stack });
  return (method, url) => client.request(method, url).json();
}

export const plainRetry: Retrier = (maxRetries) => handlerstack(retry({ maxRetries, delay: BACKOFF_MS }));

function withGot(limit: number, moreCodes: string[] = []): Call {
  const errorCodes = [...(got.defaults.options.retry.errorCodes ?? []), ...moreCodes];
  const client = got.extend({ retry: { limit, errorCodes, backoffLimit: BACKOFF_MS, noise: 0 } });
  return (method, url) => client(url, { method }).json();
}

function withKy(limit: number, afterResponse: AfterResponseHook[] = []): Call {
  const client = ky.create({ retry: { limit, backoffLimit: BACKOFF_MS }, hooks: { afterResponse } });
  return (method, url) => client(url, { method }).json();
}

function withAxios(retries: number, more: IAxiosRetryConfig = {}): Call {
  const client = axios.create();
  axiosRetry(client, { retries, retryDelay: () => BACKOFF_MS, ...more });
  return async (method, url) => (await client.request({ method, url })).data;
}

/** Each keeps its own default of what to retry. Only the number of retries and the wait are set. */
export const PEERS: Record<string, Retrier> = {
  got: withGot,
  ky: withKy,
  'axios-retry': withAxios,
  'undici retry interceptor'(maxRetries) {
    const dispatcher = new Agent().compose(
      interceptors.retry({ maxRetries, minTimeout: BACKOFF_MS, maxTimeout: BACKOFF_MS }),
    );
    return async (method, url) => {
      const { statusCode, body } = await request(url, { method, dispatcher });
      const text = await body.text();
      if (statusCode >= 400) throw new Error(`Status ${statusCode}`);
      return JSON.parse(text);
    };
  },
};

/** The three that pass over a cut body by default, each told to retry it. */
export const ADJUSTED_PEERS: Record<string, Retrier> = {
  'got, one more `errorCodes`': (limit) => withGot(limit, ['ERR_HTTP_CONTENT_LENGTH_MISMATCH']),
  'ky, a hook that reads the body': (limit) =>
    withKy(limit, [
      ({ response }) =>
        response.arrayBuffer().then(
          () => undefined,
          () => ky.retry(),
        ),
    ]),
  'axios-retry, a `retryCondition`': (retries) =>
    withAxios(retries, { retryCondition: ({ config }) => config?.method === 'get' }),
};
