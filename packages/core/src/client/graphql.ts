import { isBuiltIn } from '../errors/built-ins.js';
import { isRecord, wrongKind } from '../errors/invalid-input.js';
import { anyText } from '../message/options/checks.js';
import { readOptions } from '../message/options/read-options.js';
import type { RequestOptions } from '../message/options/request-options.js';

/** The options of the POST that carries a GraphQL operation. */
export function graphqlOptions(
  query: unknown,
  variables: unknown,
  options: RequestOptions | undefined,
): RequestOptions {
  anyText(query, "graphql()'s query");
  // A Map or a promise would go out as `{}`.
  if (
    variables != null &&
    (typeof variables !== 'object' || Symbol.iterator in variables || isBuiltIn(variables, 'Promise'))
  )
    throw wrongKind("graphql()'s variables", 'a record', variables);
  // Checked before the spread below, which would make a record of anything.
  if (options != null) readOptions(options);
  const more = options?.json ?? {};
  if (!isRecord(more) || 'query' in more || 'variables' in more)
    throw new TypeError(
      "graphql()'s json option must be a record of fields besides query and variables, such as operationName",
    );
  return { ...options, json: { query, variables, ...more } };
}
