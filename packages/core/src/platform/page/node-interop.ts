// A page has none of Node's streams, errors or console. A polyfill's stream is read as any async iterable.

export function holdErrors(_source: object): void {}

export function isSpentReadable(_source: object): undefined {}

export function fileNameOf(_contents: unknown): undefined {}

export function inspectAsJson(_class: object, _label?: string): void {}

export function defineInspect(_target: object, _method: PropertyDescriptor): void {}

export function innerMessages(_error: Error, _messageOf: unknown): undefined {}
