import type { Handler } from '../message/handler.js';
import { HttpResponse } from '../message/response.js';
import { asTransport } from './custom-handler.js';

/** How far each `dryRun` list has been used. Its last response repeats. */
const nextIndexes = new WeakMap<object, number>();

/** Takes the transport's place when the `dryRun` option is set. */
export const answerDryRun: Handler = asTransport(async ({ options: { dryRun } }) => {
  if (!Array.isArray(dryRun)) return dryRun instanceof HttpResponse ? unbound(dryRun) : new HttpResponse();
  const index = nextIndexes.get(dryRun) ?? 0;
  nextIndexes.set(dryRun, index + 1);
  return unbound(dryRun[Math.min(index, dryRun.length - 1)]);
});

/** Clears the request that a response reused from an earlier call still refers to. */
function unbound(response: HttpResponse): HttpResponse {
  return response.withState({ request: undefined });
}
