export { type HandlerstackAsyncOptions, HandlerstackModule } from './module.js';
export { getClientToken, InjectClient } from './tokens.js';
