/** Compares a query parameter's name with each of `given`, where a server keeps them in a tree. */
export function nameMatcher(given: readonly { name: string }[]): (name: string, isList: boolean) => boolean {
  return (name, isList) =>
    given.some((other) => `${name}[`.startsWith(`${other.name}[`) || (isList && other.name.startsWith(`${name}[`)));
}
