// A page has no server's load, so it gets the shortest code that gives the same results.
export { ByteCollector } from './byte-collector.js';
export { isChecked, markChecked } from './checked-promise.js';
export { echoFinder } from './echoes.js';
export { FAST_PATHS } from './fast-paths.js';
export { Lifetime } from './lifetime.js';
export { memoize } from './memoize.js';
export { nameMatcher } from './name-matcher.js';
