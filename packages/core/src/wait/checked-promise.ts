const CHECKED = Symbol('checked');

type Marked = { [CHECKED]?: true };

/** Marks a promise whose response a stack checks further in, so that passing it on costs no `then`. */
export function markChecked<Outcome>(outcome: Outcome): Outcome {
  if (outcome instanceof Promise) (outcome as Marked)[CHECKED] = true;
  return outcome;
}

export function isChecked(outcome: unknown): true | undefined {
  return (outcome as Marked | undefined)?.[CHECKED];
}
