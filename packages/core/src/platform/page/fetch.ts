export { fromFetchFailure } from '../../transport/fetch/web-failure.js';
export { beyondFetch } from '../web/beyond-fetch.js';
export * from '../web/fetch.js';
