export { fromFetchFailure } from '../../transport/fetch/web-failure.js';
export * from '../web/fetch.js';
