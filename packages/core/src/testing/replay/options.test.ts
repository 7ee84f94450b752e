import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client, HandlerStack } from '@handlerstack/core';
import { ReplayHandler } from '@handlerstack/core/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '#test/server';

async function tape(listener, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'handlerstack-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [file, { url }] = [join(folder, 'a.har'), await serve(listener)];
  const clientFor = (record, baseUrl = url) =>
    new Client({ baseUrl, handler: HandlerStack.create(new ReplayHandler(file, { record, ...options })) });
  return { file, recorder: clientFor('all'), player: (baseUrl) => clientFor('never', baseUrl) };
}

test('a secret of digits changes no part of a number, and leaves JSON valid', async () => {
  const { recorder, player } = await tape((_request, response) =>
    response.end('{"a":91234560,"b":0.123456,"c":123456,"d":"123456"}'),
  );
  const auth = { username: 'tester', password: '123456' };
  await recorder.get('/', { auth });
  expect(await player().get('/', { auth }).json()).toEqual({
    a: 91234560,
    b: 0.123456,
    c: 0,
    d: expect.stringMatching(/^stand-in/),
  });
});

test('keep exempts plain data, and a warning points to it', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { recorder, player } = await tape(
    ({ url }, response) => response.end(JSON.stringify({ token: url, pass: 12 })),
    { keep: ['key', 'token'] },
  );
  for (const key of ['colour', 'size']) await recorder.get('/', { query: { key } });
  expect(await player().get('/?key=size').json()).toEqual({ token: '/?key=size', pass: 0 });
  expect(warn.mock.calls.map(([message]) => message)).toEqual([expect.stringMatching(/"pass".*the option keep/)]);
});

test.each([
  ['a short value', ['PROJ-1'], 1],
  ['two ids', ['3f2b8c1e-6a4d-4e7b-9c55', '7d1a9e3c-2b6f-4a8d-8e11'], 1],
  ['one opaque value', ['3f2b8c1e-6a4d-4e7b-9c55', '3f2b8c1e-6a4d-4e7b-9c55'], 0],
])('a key with %s gives the warnings that it should', async (_name, keys, count) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { recorder } = await tape((_request, response) => response.end());
  for (const key of keys) await recorder.get('/', { query: { key } });
  expect(warn).toHaveBeenCalledTimes(count);
});

test('a secret that is learnt later is taken out of a body in another charset', async () => {
  const { recorder, player } = await tape((_request, response) =>
    response.setHeader('content-type', 'text/html; charset=latin1').end('caf\xe9 only-for-tests-1', 'latin1'),
  );
  await recorder.get('/a');
  await recorder.get('/b', { auth: { bearer: 'only-for-tests-1' } });
  expect(Buffer.from(await player().get('/a').bytes()).toString('latin1')).toBe('caf\xe9 stand-in-0001x');
});

test('a secret of digits that is a whole JSON body leaves it valid', async () => {
  const { recorder, player } = await tape((_request, response) =>
    response.setHeader('content-type', 'application/json').end('12345678\n'),
  );
  await recorder.get('/', { auth: { bearer: '12345678' } });
  expect(await player().get('/').json()).toBe(0);
});

test('ignore leaves a port and a parameter out of the match', async () => {
  const { recorder, player } = await tape((_request, response) => response.end('a'), {
    ignore: { port: true, query: ['t'] },
  });
  await recorder.get('/?t=1&page=1');
  await expect(player('http://127.0.0.1:1').get('/?t=2&page=2')).rejects.toHaveProperty('code', 'ERR_REPLAY_MISS');
  expect(await player('http://127.0.0.1:1').get('/?t=2&page=1').text()).toBe('a');
});

test('equal requests get their answers in the order in which they began', async () => {
  const { recorder, player } = await tape(({ headers: { wait } }, response) =>
    setTimeout(() => response.end(wait), wait),
  );
  const run = (client) => Promise.all([120, 60, 0].map((wait) => client.get('/', { headers: { wait } }).text()));
  await run(recorder);
  expect(await run(player())).toEqual(['120', '60', '0']);
});

test('an exchange is added to the same file, which is complete after each, and has no secret of a path', async () => {
  const { file, recorder } = await tape((_request, response) => response.end('line\u2028break'));
  const inodes = new Set();
  for (const count of [1, 2, 3]) {
    await recorder.get('/{token}', { pathParams: { token: 'only-for-tests-1' } });
    const text = readFileSync(file, 'utf8');
    expect([JSON.parse(text).log.entries.length, text]).toEqual([
      count,
      `${JSON.stringify(JSON.parse(text), null, 2)}\n`,
    ]);
    expect(text).not.toContain('only-for-tests');
    inodes.add(statSync(file).ino);
  }
  expect(inodes.size).toBe(1);
});
