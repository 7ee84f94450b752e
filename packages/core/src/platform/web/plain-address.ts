// Beside the cost of fetch, which parses the URL in any case, sparing the parser is not worth the bytes.

export function plainBase(_url: URL, _join: boolean): undefined {}

export function plainAddress(_input: unknown, _level: unknown): undefined {}
