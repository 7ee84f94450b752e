// undici's entry also loads fetch, WebSocket and the mocks, which takes longer than all of core does, and it replaces
// the dispatcher of the app's own `fetch`. So the parts that we use come from their files, and from here alone.
// RECHECK(undici): these paths are not public, and `undici-files.d.ts` asserts their types.
export { default as MemoryCacheStore } from 'undici/lib/cache/memory-cache-store.js';
export { default as Client } from 'undici/lib/dispatcher/client.js';
export { default as cacheInterceptor } from 'undici/lib/interceptor/cache.js';
export { default as dnsInterceptor } from 'undici/lib/interceptor/dns.js';
