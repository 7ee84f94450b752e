import 'reflect-metadata';
import { readFileSync } from 'node:fs';

/** The names that each entry exports when Node imports it. */
const entries: Record<string, string[]> = JSON.parse(readFileSync(`${__dirname}/entries.json`, 'utf8'));

test.each(Object.entries(entries))('%s loads with all its exports', (entry, names) => {
  expect(Object.keys(require(entry)).sort()).toEqual(names);
});

test('the root package and core share their classes', () => {
  expect(require('handlerstack').Client).toBe(require('@handlerstack/core').Client);
});

test('createClients makes working clients, alone, in tsyringe and in Nest', async () => {
  const { createClients, HttpResponse } = require('handlerstack');
  const { clientToken, registerStandardClients } = require('handlerstack/di');
  const { getClientToken, HandlerstackModule } = require('handlerstack/nestjs');
  const { container } = require('tsyringe');
  const config = { clients: { api: { handler: async () => new HttpResponse(201) } } };

  registerStandardClients(container, config);
  const { NestFactory } = require('@nestjs/core');
  const app = await NestFactory.createApplicationContext(HandlerstackModule.forRoot(config), { logger: false });
  const clients = [
    createClients(config).get('api'),
    container.resolve(clientToken('api')),
    app.get(getClientToken('api')),
  ];

  for (const client of clients) expect((await client.get('https://api.example.com/')).status).toBe(201);
  await app.close();
});
