// A page checks a response at every layer, and does not mind the `then`.

export function markChecked(_outcome: unknown): void {}

export function isChecked(_outcome: unknown): undefined {}
