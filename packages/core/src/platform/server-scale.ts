// What Node and Workers share: structures that stay fast and small under a server's load.
export { ByteCollector } from '../message/body/byte-collector.js';
export { memoize } from '../message/memoize.js';
export { echoFinder } from '../message/redact/echoes.js';
export { nameMatcher } from '../message/url/name-matcher.js';
export { isChecked, markChecked } from '../wait/checked-promise.js';
export { Lifetime } from '../wait/lifetime.js';

/** Whether shared code takes the shortcuts that only save time. A bundler drops them where this is false. */
export const FAST_PATHS: boolean = true;
