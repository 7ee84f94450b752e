// Compiled, never run. Each `@ts-expect-error` is followed by a word that the compiler's message must have.
import { type Client, createClient, stateOf, type TypedClient, withTypes } from 'handlerstack';
import { clientToken } from 'handlerstack/di';
import type { DependencyContainer } from 'tsyringe';
import type { Pet, paths } from './petstore.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...same: Same<Actual, Expected> extends true ? [] : [never]): void;
};
declare const container: DependencyContainer;

const plain = createClient({ timeout: '2s', stack: { retry: { delay: { base: '100ms' } }, log: console } });
const pets = withTypes<paths>(plain);
const byId = { pathParams: { id: 7 } };

typeOf(await pets.get('/pets/{id}', { ...byId, query: { full: true }, timeout: '1s', retry: false }).json()).is<Pet>();
typeOf(await (await pets.get('/pets', { query: { kind: 'cat' } })).json()).is<Pet[]>();
typeOf(await pets.post('/pets', { json: { kind: 'cat', lives: 9 } }).json()).is<Pet | { job: string }>();
typeOf(await pets.delete('/pets/{id}', { ...byId, headers: { 'x-version': 2, other: 'a' } }).json()).is<undefined>();
typeOf(await pets.patch('/pets/{id}', { ...byId, form: { name: 'Tom' } }).json()).is<Pet | undefined>();
typeOf(await pets.with({ timeout: '1s' }).get('/health').json()).is<{ up: boolean }>();
typeOf(container.resolve(withTypes<paths>(clientToken('pets')))).is<TypedClient<paths>>();
stateOf(pets satisfies Client);

const { response, error } = await pets.get('/pets/{id}', byId).settled();
if (!error) typeOf(await response.json()).is<Pet>();
else if (response?.status === 404) typeOf(await response.json()).is<{ missing: number }>();
else if (response?.status === 503) typeOf(await response.json()).is<{ incident: string }>();
else if (response?.status === 400) typeOf(await response.json()).is<unknown>();

interface Values {
  id: string;
}
declare const values: Values;
const outcome = await plain.get('/{id}', { pathParams: values, headers: values }).settled();
if (!outcome.error) typeOf(outcome.response.status).is<number>();
// An abort's reason can be anything, so the error can be compared with anything, and cast to it.
else if (outcome.error === 'stop' || (outcome.error as { code: string }).code) console.log('stopped');
else if (typeof outcome.error === 'string') typeOf(outcome.error).is<string>();

const { env } = process;
createClient({
  baseUrl: env.URL,
  auth: { bearer: env.TOKEN },
  trustedOrigins: env.ORIGINS,
  stack: { retry: { maxRetries: env.RETRIES, delay: { base: env.DELAY } }, failover: { endpoints: [env.A, env.B] } },
});

// @ts-expect-error /pet
pets.get('/pet', byId);
// @ts-expect-error /pets/{id}
pets.post('/pets/{id}', { json: { kind: 'cat', lives: 9 } });
// @ts-expect-error petId
pets.get('/pets/{id}', { pathParams: { petId: 1 } });
// @ts-expect-error "id"
pets.get('/pets/{id}', { pathParams: { id: 'seven' } });
// @ts-expect-error pathParams
pets.get('/pets/{id}', {});
// @ts-expect-error 2 arguments
pets.get('/pets/{id}');
// @ts-expect-error kind
pets.get('/pets', { query: { limit: 1 } });
// @ts-expect-error "limit"
pets.get('/pets', { query: { kind: 'cat', limit: '1' } });
// @ts-expect-error "kind"
pets.get('/pets', { query: { kind: 'fish' } });
// @ts-expect-error tricks
pets.post('/pets', { json: { kind: 'cat', lives: 9, tricks: [] } });
// @ts-expect-error json
pets.post('/pets', { timeout: 1 });
// @ts-expect-error undefined
pets.get('/health', { json: {} });
// @ts-expect-error "x-version"
pets.delete('/pets/{id}', { ...byId, headers: { 'x-version': 'two' } });
// @ts-expect-error retyr
createClient({ stack: { retyr: true } });
