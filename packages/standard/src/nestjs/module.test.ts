import 'reflect-metadata';
import { Clients, stateOf } from '@handlerstack/core';
import { getClientToken, HandlerstackModule, InjectClient } from '@handlerstack/standard/nestjs';
import { Injectable, Module } from '@nestjs/common';
import { LazyModuleLoader, ModuleRef, NestFactory } from '@nestjs/core';
import { expect, test } from 'vitest';

/** The service is defined after the module, as it is when its file is loaded later. */
function start(clients, name) {
  class Service {
    constructor(client) {
      this.client = client;
    }
  }
  InjectClient(name)(Service, undefined, 0);
  Injectable()(Service);
  class App {}
  Module({ imports: [clients], providers: [Service, { provide: 'service', useExisting: Service }] })(App);
  return NestFactory.createApplicationContext(App, { logger: false, abortOnError: false });
}

const later = (config) => HandlerstackModule.forRootAsync({ useFactory: async () => config });

test('a misspelt name or option stops the start, with the choices', async () => {
  await expect(start(later({ clients: { catalog: {} } }), 'catalgo')).rejects.toThrow('the clients are: catalog');
  await expect(start(later({ clients: { a: { timeout: 'long' } } }), 'a')).rejects.toThrow('clients.a.timeout must be');
});

test.each([
  ['forRoot', HandlerstackModule.forRoot],
  ['forRootAsync', later],
])('%s provides each client, and closes them with the application', async (name, make) => {
  const app = await start(make({ clients: { [name]: {}, other: {} } }), name);
  const { client } = app.get('service');
  expect([stateOf(client).name, app.get(getClientToken(name)), app.get(Clients).names()]).toEqual([
    name,
    client,
    [name, 'other'],
  ]);
  await app.close();
  await expect(client.get('https://api.example.com/')).rejects.toHaveProperty('code', 'ERR_CLIENT_CLOSED');
});

test('a client that nothing asked for before the start has its token too', async () => {
  const app = await start(later({ clients: { first: {}, byApp: {}, byReference: {}, lazy: {} } }), 'first');
  class Lazy {}
  Module({ providers: [{ provide: 'found', useExisting: getClientToken('lazy') }] })(Lazy);
  const found = [
    app.get(getClientToken('byApp')),
    app.get(ModuleRef).get(getClientToken('byReference'), { strict: false }),
    (await app.get(LazyModuleLoader).load(() => Lazy)).get('found'),
  ];
  expect(found.map((client) => stateOf(client).name)).toEqual(['byApp', 'byReference', 'lazy']);
  await app.close();
});
