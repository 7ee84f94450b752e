import { Client, HandlerStack, HttpResponse, Middleware, sleep } from '@handlerstack/core';
import { oauth2 } from '@handlerstack/middleware-oauth2';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { failure } from '#test/failure';

const required = { tokenUrl: 'https://auth.example.com/token', clientId: 'shop', clientSecret: 'hunter2' };
const never = () => new Promise(() => {});
const down = () => Promise.reject(new Error('down'));
const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);
const within = async (seconds, call) => (await Promise.all([call, pass(seconds)]))[0];

beforeEach(() => {
  vi.useFakeTimers({ now: 0, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
});
afterEach(() => void vi.useRealTimers().restoreAllMocks());

/** A provider that rotates its refresh token and accepts only its newest access token, and a store. */
function setUp({ delay = 0, life = 100 } = {}) {
  const world = { issue: 0, presented: [], sent: [], stored: undefined };
  const handler = async (request) => {
    if (request.url.host !== 'auth.example.com') {
      const token = request.headers.get('authorization').slice('Bearer '.length);
      world.sent.push(token);
      return new HttpResponse(token === `at-${world.issue}` ? 200 : 401, { body: token });
    }
    const given = new URLSearchParams(await request.body.text()).get('refresh_token');
    world.presented.push(given);
    if (given && given !== `rt-${world.issue}`) return new HttpResponse(400, { body: '{"error":"invalid_grant"}' });
    const issue = ++world.issue;
    if (delay) await sleep(delay * 1000, request.options.signal);
    return HttpResponse.json({ access_token: `at-${issue}`, refresh_token: `rt-${issue}`, expires_in: life });
  };
  const write = (token) => {
    world.stored = token;
  };
  const store = { get: vi.fn(() => world.stored), set: vi.fn(write) };
  /** Stands for one process. */
  const member = (options) => {
    const auth = oauth2({ ...required, refreshToken: 'rt-0', store, ...options });
    const client = new Client({ handler: HandlerStack.create(handler).push(auth) });
    return (more) => client.get('https://api.example.com', more).text();
  };
  return { world, store, write, member };
}

function queueLock() {
  let last = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}

describe('after a failed write', () => {
  test('that arrived all the same, what another process has stored since is used', async () => {
    const { world, store, write, member } = setUp();
    const [a, b] = [member(), member()];
    store.set.mockImplementationOnce((token) => write(token) ?? down());
    await a();
    await pass(100);
    expect([await b(), await a(), world.presented]).toEqual(['at-2', 'at-2', ['rt-0', 'rt-1']]);
  });

  test('a later call writes the token, for the other processes', async () => {
    const { world, store, member } = setUp();
    const a = member();
    store.set.mockImplementationOnce(down).mockImplementationOnce(down);
    for (let round = 0; round < 5; round++) await within(1, a());
    expect([await member()(), world.presented, store.set.mock.calls.length]).toEqual(['at-1', ['rt-0'], 3]);
  });

  test('a new authorization in the store is used, and not overwritten', async () => {
    const { world, store, member } = setUp();
    const a = member();
    store.set.mockImplementationOnce(down);
    await within(1, a());
    Object.assign(world, { issue: 7, stored: { refreshToken: 'rt-7' } });
    expect([await a(), world.presented]).toEqual(['at-8', ['rt-0', 'rt-7']]);
  });

  test.each(['reads', 'is down'])('the token in memory serves for as long as a store only %s', async (state) => {
    const { world, store, member } = setUp();
    const a = member();
    await within(100, a());
    store.set.mockImplementation(down);
    await within(100, a());
    if (state === 'is down') store.get.mockImplementation(down);
    for (let issue = 3; issue < 50; issue++) expect(await within(100, a())).toBe(`at-${issue}`);
    expect(world.stored.refreshToken).toBe('rt-1');
  });
});

describe('a dead token in the store, with no expiry,', () => {
  test('is replaced within the call, also as the second dead one', async () => {
    const { world, member } = setUp({ life: 0 });
    const a = member();
    await a();
    Object.assign(world, { issue: 5, stored: { accessToken: 'dead', refreshToken: 'rt-5' } });
    expect([await a(), world.sent]).toEqual(['at-6', ['at-1', 'at-1', 'dead', 'at-6']]);
  });

  test('does not make a call go round for ever', async () => {
    const { world, store, member } = setUp();
    store.get.mockImplementation(() => ({ accessToken: `dead-${world.sent.length}` }));
    expect([(await failure(member()())).response.status, world.sent.length]).toEqual([401, 3]);
  });
});

describe('a renewal', () => {
  test.each([undefined, 'rt-0'])(
    'outlasts a deadline and an abort, and serves the next call (%s)',
    async (refreshToken) => {
      const { world, store, member } = setUp({ delay: 5 });
      store.get.mockImplementation(() => sleep(2000));
      const [a, controller] = [member({ refreshToken }), new AbortController()];
      const late = failure(a({ totalTimeout: 1000 }));
      await pass(1);
      expect((await late).phase).toBe('total');
      const aborted = failure(a({ signal: controller.signal }));
      await pass(2);
      controller.abort('left');
      expect(await aborted).toBe('left');
      await pass(5);
      expect([await a(), world.presented.length, vi.getTimerCount()]).toEqual(['at-1', 1, 0]);
    },
  );

  test('ends at a limit of its own where middleware further in hangs', async () => {
    const hang = vi.fn((request, next) => next(request)).mockImplementationOnce(never);
    const a = setUp().member({ requestOptions: { middleware: [(next) => (request) => hang(request, next)] } });
    expect(await within(120, failure(a()))).toMatchObject({ name: 'OAuth2Error', cause: { name: 'TimeoutError' } });
    expect([hang.mock.calls[0][0].options.signal.aborted, await a()]).toEqual([true, 'at-1']);
  });
});

describe("a store's lock", () => {
  test('has one of four processes renew', async () => {
    const { world, store, member } = setUp({ delay: 1 });
    store.lock = queueLock();
    const fleet = [member(), member(), member(), member()];
    for (const token of ['at-1', 'at-2', 'at-3'])
      expect(await within(200, Promise.all(fleet.map((call) => call())))).toEqual(Array(4).fill(token));
    expect([world.presented, vi.getTimerCount()]).toEqual([['rt-0', 'rt-1', 'rt-2'], 0]);
  });

  test.each([
    ['fails', (_work) => down(), 'down'],
    ['ignores the work', async (_work) => {}, 'without calling work'],
    ['comes too late', (work) => sleep(70_000).then(work), 'no answer within 60 s'],
  ])('that %s fails the call, and no refresh token is presented', async (_name, lock, words) => {
    const { world, store, member } = setUp();
    store.lock = lock;
    const error = await within(80, failure(member()()));
    expect(error).toMatchObject({ code: 'ERR_TOKEN_STORE', message: expect.stringContaining(words) });
    expect(world.presented).toEqual([]);
  });

  test.each([down, never, () => {}])('costs no token if its release goes wrong (%#)', async (release) => {
    const { store, member } = setUp();
    store.lock = (work) => work().then(release);
    expect(await within(10, member()())).toBe('at-1');
  });

  test("passes on the server's refusal", async () => {
    const { store, member } = setUp();
    store.lock = queueLock();
    expect((await failure(member({ refreshToken: 'spent' })())).code).toBe('invalid_grant');
  });

  test('is kept while a failed write is tried again', async () => {
    const { world, store, member } = setUp();
    store.lock = queueLock();
    store.set.mockImplementationOnce(down);
    expect(await within(5, Promise.all([member()(), member()()]))).toEqual(['at-1', 'at-1']);
    expect(world.presented).toEqual(['rt-0']);
  });
});

test.each([
  [undefined, 'at-2'],
  ['rt-0', 'ERR_TOKEN_STORE'],
])('with the store down, the refresh token %s leads to %s', async (refreshToken, outcome) => {
  const { store, member } = setUp();
  const a = member({ refreshToken });
  await within(100, a());
  store.get.mockImplementation(down);
  expect(await a().catch(({ code }) => code)).toBe(outcome);
});

describe('of two oauth2 middlewares', () => {
  const as = (clientId) => oauth2({ ...required, clientId, clientAuth: 'body' });
  const between = Middleware.mapRequest((request) => request.withHeader('x-id', '1').withOptions({ timeout: 5000 }));
  function provider() {
    const [asked, sent] = [[], []];
    const stack = HandlerStack.create(async (request) => {
      if (request.url.host === 'auth.example.com') {
        asked.push(new URLSearchParams(await request.body.text()).get('client_id'));
        return HttpResponse.json({ access_token: asked.at(-1) });
      }
      sent.push(request.headers.get('authorization'));
      return new HttpResponse(request.url.pathname === '/refused' ? 401 : 200);
    });
    return { asked, sent, stack, client: new Client({ handler: stack, baseUrl: 'https://api.example.com' }) };
  }

  test.each([
    [
      'derived from a derived client',
      ({ client }) => client.withMiddleware(as('app')).withMiddleware(as('tenant')),
      [],
    ],
    ['derived from a stack', ({ client, stack }) => stack.push(as('app')) && client.withMiddleware(as('tenant')), []],
    [
      'on one stack',
      ({ client, stack }) => stack.unshift(as('app')).push(between).push(as('tenant')) && client,
      ['app'],
    ],
  ])('the inner one wins, and alone answers a 401: %s', async (_name, derive, others) => {
    const given = provider();
    const tenant = derive(given);
    await tenant.get('/');
    expect((await failure(tenant.get('/refused'))).response.status).toBe(401);
    await tenant.get('/', { headers: { authorization: 'own' } });
    expect(given.sent).toEqual([...Array(3).fill('Bearer tenant'), 'own']);
    expect(given.asked).toEqual([...others, 'tenant', 'tenant']);
  });

  test('the parent keeps its own', async () => {
    const { client, sent } = provider();
    const app = client.withMiddleware(as('app'));
    await app.get('/', { middleware: [as('tenant')] });
    await app.get('/');
    expect(sent).toEqual(['Bearer tenant', 'Bearer app']);
  });

  test('neither replaces a header that middleware between them has set', async () => {
    const { client, stack, sent } = provider();
    const own = Middleware.mapRequest((request) =>
      request.crossOrigin ? request : request.withHeader('authorization', 'own'),
    );
    stack.push(as('app')).push(own).push(as('tenant'));
    await client.get('/');
    expect(sent).toEqual(['own']);
  });
});
