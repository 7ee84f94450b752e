// A page checks a response at every layer, and does not mind the `then`.

export function markChecked<Outcome>(outcome: Outcome): Outcome {
  return outcome;
}

export function isChecked(_outcome: unknown): undefined {}
