// What a case imports. It runs inside every runtime, so it names nothing of Node's.
import { assert } from 'chai';

export { assert };

/** The runtimes that take the `node` import condition, and those that do not. */
export const NODE_LIKE = ['node', 'bun', 'deno'];
export const WEB = ['chromium', 'workerd'];

/** A case that is about some runtimes only. */
export const only = (runtimes, run) => Object.assign(run, { runtimes });

/** What a promise rejects with, or a function throws. */
export async function failureOf(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    return error;
  }
  throw new Error('Expected a failure, but there was none');
}

/** Asserts that `work` fails with a TypeError whose message matches. */
export async function assertRefused(work, pattern) {
  const error = await failureOf(work);
  assert.instanceOf(error, TypeError);
  assert.match(error.message, pattern);
}

/** Waits for a condition. The case's time limit ends the wait. */
export async function until(isMet) {
  while (!(await isMet())) await new Promise((resolve) => setTimeout(resolve, 10));
}
