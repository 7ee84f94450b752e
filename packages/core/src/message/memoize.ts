/** Calls `compute` once for each object, and keeps the result for as long as the object lives. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Value;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** Likewise for texts, by default short ones such as names. It starts afresh at `most`, since a server may choose them. */
export function memoizeText<Value>(
  compute: (text: string) => Value,
  { most = 1000, longest = 100 } = {},
): (text: string) => Value {
  const results = new Map<string, Value>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    const result = compute(text);
    if (results.size >= most) results.clear();
    if (text.length <= longest) results.set(text, result);
    return result;
  };
}
