import { Client, fetchHandler, HandlerStack } from '@handlerstack/core';
import { assertRefused, NODE_LIKE, only, WEB } from '../harness/case.js';

export const cases = {
  async "refuses Guzzle's names for the settings of cURL"({ url }) {
    const names = ['curl', 'stream_context', 'multiplex', 'max_host_connections', 'maxTotalConnections'];
    for (const name of [...names, 'crypto_method_max', 'cert_type', 'sslKeyType'])
      await assertRefused(
        new Client().get(`${url}hello`, { [name]: 1 }),
        new RegExp(`^${name} is not an option; use `),
      );
  },

  'names a cache mode that Workers lack': only(['workerd'], async ({ url }) => {
    const call = new Client().get(`${url}hello`, { fetchOptions: { cache: 'reload' } });
    await assertRefused(call, /^fetchOptions.cache 'reload' is not available in Cloudflare Workers/);
  }),

  'refuses an expect header': only(WEB, async ({ url }) => {
    const call = new Client().post(`${url}echo`, { body: 'a', headers: { expect: '100-continue' } });
    await assertRefused(call, /"expect" is not available in/);
  }),

  'refuses a dispatcher, which only Node takes': only([...WEB, 'bun', 'deno'], async ({ url }) => {
    const api = new Client({ handler: HandlerStack.create(fetchHandler()), baseUrl: url });
    await assertRefused(api.get('hello', { dispatcher: { dispatch() {} } }), /^dispatcher .* in /);
  }),

  'refuses fetchOptions on the socket transport': only(NODE_LIKE, async ({ url }) => {
    await assertRefused(new Client().get(url, { fetchOptions: { keepalive: true } }), /^fetchOptions /);
  }),

  'refuses a path as sink': only(WEB, async ({ url }) => {
    await assertRefused(new Client().get(url, { sink: 'a.txt' }), /path as sink is not available in/);
  }),

  'says why Workers cannot keep off private networks': only(['workerd'], async ({ url }) => {
    const call = new Client().get(`${url}hello`, { denyPrivateNetwork: true });
    await assertRefused(call, /^denyPrivateNetwork .* Cloudflare Workers; fetch hides the address/);
  }),
};
