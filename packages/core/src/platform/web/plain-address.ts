// Beside the cost of fetch, which parses the URL in any case, sparing the parser is not worth the bytes.
import type { Address } from '../../message/url/address.js';
import type { PlainBase } from '../../message/url/url.js';

export function plainBase(_url: URL, _join: boolean): PlainBase | undefined {
  return undefined;
}

export function plainAddress(_input: unknown, _base: unknown, _query: unknown, _options: unknown): Address | undefined {
  return undefined;
}
