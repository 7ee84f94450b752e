// Times the type checker on 1,000 operations, each called once: through withTypes, and through openapi-fetch.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { figure, table } from './table.js';

const RESOURCES = Array.from({ length: 250 }, (_, index) => index);
const COMPILERS = {
  'The newest TypeScript': ['../node_modules/typescript/bin/tsc', '--ignoreConfig'],
  'TypeScript 5': ['../test/install/node_modules/typescript/bin/tsc'],
};
const FLAGS = '--noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node'.split(' ');

const json = (type: string): string =>
  `{ headers: { [name: string]: unknown }; content: { 'application/json': ${type} } }`;
const operation = (parameters: string, body: string, answer: string): string =>
  `{ parameters: { ${parameters}; header?: never; cookie?: never }; ${body};
     responses: { 200: ${json(answer)}; 404: ${json('{ message: string }')} } }`;
const BY_ID = 'query?: never; path: { id: number }';

const document = `${RESOURCES.map((n) => `interface Item${n} { id: number; field${n}: string }`).join('\n')}
export interface paths { ${RESOURCES.map((n) => {
  const [item, none] = [`Item${n}`, 'requestBody?: never'];
  const body = `requestBody: { content: { 'application/json': ${item} } }`;
  return `'/r${n}': { get: ${operation('query?: { limit?: number }; path?: never', none, `${item}[]`)};
      post: ${operation('query?: never; path?: never', body, item)}; put?: never };
    '/r${n}/{id}': { get: ${operation(BY_ID, none, item)}; put: ${operation(BY_ID, body, item)}; post?: never };`;
}).join('\n')} }`;

const PROGRAMS = {
  ours: `import { type Client, withTypes } from '@handlerstack/core';
    import type { paths } from './paths.js';
    const api = withTypes<paths>({} as Client);
    ${RESOURCES.map(
      (n) => `export async function use${n}() {
      (await api.get('/r${n}', { query: { limit: 1 } }).json())[0]?.field${n};
      (await api.post('/r${n}', { json: { id: 1, field${n}: '' } }).json()).field${n};
      (await api.get('/r${n}/{id}', { pathParams: { id: 1 } }).json()).field${n};
      (await api.put('/r${n}/{id}', { pathParams: { id: 1 }, json: { id: 1, field${n}: '' } }).json()).field${n}; }`,
    ).join('\n')}`,
  theirs: `import createClient from 'openapi-fetch';
    import type { paths } from './paths.js';
    const api = createClient<paths>();
    ${RESOURCES.map(
      (n) => `export async function use${n}() {
      (await api.GET('/r${n}', { params: { query: { limit: 1 } } })).data?.[0]?.field${n};
      (await api.POST('/r${n}', { body: { id: 1, field${n}: '' } })).data?.field${n};
      (await api.GET('/r${n}/{id}', { params: { path: { id: 1 } } })).data?.field${n};
      (await api.PUT('/r${n}/{id}', { params: { path: { id: 1 } }, body: { id: 1, field${n}: '' } })).data?.field${n}; }`,
    ).join('\n')}`,
};

const folder = resolve('dist/types');
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries({ paths: document, ...PROGRAMS }))
  writeFileSync(`${folder}/${name}.ts`, text);

function time(tsc: string[], program: string): number {
  const start = performance.now();
  execFileSync(process.execPath, [...tsc, ...FLAGS, `${folder}/${program}.ts`], { stdio: 'inherit' });
  return performance.now() - start;
}

const rows = Object.entries(COMPILERS).map(([name, tsc]) => {
  const turns = [1, 2, 3].map(() => [time(tsc, 'ours'), time(tsc, 'theirs')] as const);
  const [ours, theirs] = [Math.min(...turns.map(([ms]) => ms)), Math.min(...turns.map(([, ms]) => ms))];
  return [name, figure(ours), figure(theirs), (ours / theirs).toFixed(2)];
});
console.log(`The best of three:\n\n${table([['Compiler', 'withTypes, ms', 'openapi-fetch, ms', 'Ratio'], ...rows])}`);
