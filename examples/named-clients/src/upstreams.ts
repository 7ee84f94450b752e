import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { Environment } from './read-config.js';

const TOKEN = 'example-token';

/** Starts the two APIs on loopback. `env` is what a deployment would set to reach them. */
export async function startUpstreams(): Promise<{ env: Environment; stop(): void }> {
  const outages = { catalog: 3, billing: 1 };
  const catalog = await listen((request, response) => {
    if (request.headers['x-api-version'] !== '2') response.writeHead(400).end('Unknown x-api-version');
    else if (outages.catalog-- > 0) response.writeHead(503).end();
    else response.end(JSON.stringify({ price: 12 }));
  });
  const billing = await listen(async (request, response) => {
    if (request.url === '/token')
      return void response.end(JSON.stringify({ access_token: TOKEN, token_type: 'Bearer' }));
    const { amount } = (await json(request)) as { amount: number };
    const currency = new URLSearchParams(request.url?.split('?')[1]).get('currency');
    if (request.headers.authorization !== `Bearer ${TOKEN}`) response.writeHead(401).end();
    else if (outages.billing-- > 0) response.writeHead(503).end();
    else response.writeHead(201).end(JSON.stringify({ amount, currency }));
  });
  return {
    env: {
      CATALOG_URL: urlOf(catalog),
      BILLING_URL: urlOf(billing),
      BILLING_SECRET: 'example-secret',
      HTTP_TIMEOUT: '3000',
    },
    stop() {
      catalog.close();
      billing.close();
    },
  };
}

async function listen(listener: RequestListener): Promise<Server> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

function urlOf(server: Server): string {
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
