import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Client, HttpResponse, stackOf } from '@handlerstack/core';
import { FakeHandler } from '@handlerstack/core/testing';
import { getClientToken } from '@handlerstack/standard/nestjs';
import { NotFoundException } from '@nestjs/common';
import { Test, type TestingModule } from '@nestjs/testing';
import { AppModule } from './app.module';
import { CheckoutController } from './checkout.controller';
import { HealthController } from './health.controller';

let fake: FakeHandler;
let ordersService: Server;
/** The Authorization header of each order that the service got. */
let ordered: (string | undefined)[];
let app: TestingModule;

beforeEach(async () => {
  ordered = [];
  ordersService = createServer((request, response) => {
    ordered.push(request.headers.authorization);
    response.end('{"id":"A1"}');
  });
  await once(ordersService.listen(0, '127.0.0.1'), 'listening');
  process.env.CATALOG_URL = 'https://catalog.example.com';
  process.env.ORDERS_URL = `http://127.0.0.1:${(ordersService.address() as AddressInfo).port}`;
  process.env.ORDERS_TOKEN = 'for-tests';
  app = await Test.createTestingModule({ imports: [AppModule] }).compile();

  // The catalog's client gets another transport, and keeps its options and middleware. The other client is untouched.
  fake = new FakeHandler({
    'GET https://catalog.example.com/products/7': [new HttpResponse(503), HttpResponse.json({ price: 12 })],
    'GET https://catalog.example.com/products/*': new HttpResponse(404),
  });
  stackOf(app.get(getClientToken('catalog'))).setHandler(fake);
});

afterEach(async () => {
  await app.close();
  ordersService.close();
});

test('retries the catalog, and gives the token to the orders service alone', async () => {
  expect(await app.get(CheckoutController).buy(7)).toEqual({ order: 'A1', price: 12 });

  fake.assertSentCount(2, 'GET /products/7');
  fake.assertNotSent('GET *', (request) => request.headers.has('authorization'));
  expect(ordered).toEqual(['Bearer for-tests']);
});

test('orders nothing that the catalog lacks', async () => {
  await expect(app.get(CheckoutController).buy(8)).rejects.toThrow(NotFoundException);
  expect(ordered).toEqual([]);
});

test('shows the state of each client', async () => {
  await app.get(CheckoutController).buy(7);
  const [catalog, orders] = app.get(HealthController).show();
  expect([catalog.name, orders.name]).toEqual(['catalog', 'orders']);
  expect(catalog.middleware).toContainEqual({
    name: 'circuitBreaker',
    state: { circuits: [expect.objectContaining({ state: 'closed' })] },
  });
});

test('closes both clients with the app', async () => {
  const clients = ['catalog', 'orders'].map((name) => app.get<Client>(getClientToken(name)));
  await app.close();
  for (const client of clients) await expect(client.get('/')).rejects.toThrow('the client is closed');
});
