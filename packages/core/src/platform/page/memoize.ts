/** Computes each time: what a server would keep is small here. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return compute;
}
