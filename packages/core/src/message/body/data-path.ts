import { isObject } from '../../errors/built-ins.js';

/**
 * The value at a dotted path. `*` stands for every item or field and gives a list, and several give one flat list.
 * Only a value's own fields count, so no path reaches a prototype. `\.` is a dot within a key.
 */
export function valueAt(value: unknown, path: string): unknown {
  let found = [value];
  let isList = false;
  for (const step of path === '' ? [] : path.split(/(?<!\\)\./)) {
    const key = step.replace(/\\([.*])/g, '$1');
    if (step !== '*') found = found.map((each) => (isObject(each) && Object.hasOwn(each, key) ? each[key] : undefined));
    else if (!isList && !isObject(found[0])) return undefined;
    else found = found.filter(isObject).flatMap(Object.values);
    isList ||= step === '*';
  }
  return isList ? found : found[0];
}
