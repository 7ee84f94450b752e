export * from '@handlerstack/core';
export * from '@handlerstack/middleware-cache';
export * from '@handlerstack/middleware-circuit-breaker';
export * from '@handlerstack/middleware-failover';
export * from '@handlerstack/middleware-log';
export * from '@handlerstack/middleware-oauth2';
export * from '@handlerstack/middleware-rate-limit';
export * from '@handlerstack/middleware-retry';
export * from '@handlerstack/middleware-tap';
export * from '@handlerstack/paginate';
export * from '@handlerstack/sse';
export * from '@handlerstack/standard';
// Several packages export a `Middleware` of their own. This one takes their place.
export { Middleware } from './middleware.js';
