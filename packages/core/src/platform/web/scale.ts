export { ByteCollector } from '../../message/body/byte-collector.js';
export { memoize } from '../../message/memoize.js';
export { echoFinder } from '../../message/redact/echoes.js';
export { nameMatcher } from '../../message/url/name-matcher.js';
export { isChecked, markChecked } from '../../wait/checked-promise.js';
export { Lifetime } from '../../wait/lifetime.js';
