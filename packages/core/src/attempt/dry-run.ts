import type { Handler } from '../message/handler.js';
import { HttpResponse } from '../message/response.js';
import { asTransport } from './custom-handler.js';

/** How far each `dryRun` list has been used. Its last response repeats. */
const nextIndexes = new WeakMap<object, number>();

/** Takes the transport's place when the `dryRun` option is set. */
export const answerDryRun: Handler = asTransport(async ({ options: { dryRun } }) => {
  let response = dryRun instanceof HttpResponse ? dryRun : new HttpResponse();
  if (Array.isArray(dryRun)) {
    const index = nextIndexes.get(dryRun) ?? 0;
    nextIndexes.set(dryRun, index + 1);
    response = dryRun[index] ?? dryRun.at(-1);
  }
  // A response that is reused from an earlier call still refers to that call's request.
  return response.withState({ request: undefined });
});
