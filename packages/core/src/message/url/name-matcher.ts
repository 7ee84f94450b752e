/** Names by their parts, which `[` divides. So no part is `[`, and that key marks where a name ends. */
type Names = Map<string, Names>;

/**
 * Tells whether any of `given` names a query parameter. `filter` also names `filter[min]`, and `tags[]` and `tags[0]`
 * name `tags` if that is a list.
 */
export function nameMatcher(given: readonly { name: string }[]): (name: string, isList: boolean) => boolean {
  const names: Names = new Map();
  for (const { name } of given) {
    let node = names;
    for (const part of [...name.split('['), '[']) {
      if (!node.has(part)) node.set(part, new Map());
      node = node.get(part) as Names;
    }
  }
  return (name, isList) => {
    let node: Names | undefined = names;
    for (const part of name.split('[')) {
      node = node?.get(part);
      if (node?.has('[')) return true;
    }
    return node !== undefined && isList;
  };
}
