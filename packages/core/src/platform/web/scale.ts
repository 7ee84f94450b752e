export { ByteCollector } from '../../message/body/byte-collector.js';
export { echoFinder } from '../../message/redact/echoes.js';
export { nameMatcher } from '../../message/url/name-matcher.js';
export { Lifetime } from '../../wait/lifetime.js';
