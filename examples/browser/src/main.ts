import { Client, HandlerStack } from '@handlerstack/core';
import { exponentialBackoff, retry } from '@handlerstack/middleware-retry';
import { follow, showResult } from './timeline.js';

const stack = HandlerStack.create().push(retry({ maxRetries: 3, delay: exponentialBackoff('400ms') }));

// A response or an error has the timeline when the call is over. A middleware can hand it out from the start.
stack.unshift((next) => (request) => {
  follow(request.call.timeline);
  return next(request);
});

const api = new Client({ handler: stack, baseUrl: new URL('/api/', location.href), timeout: '1s' });

const starters = document.querySelectorAll<HTMLButtonElement>('[data-path]');
const cancel = document.querySelector('#cancel') as HTMLButtonElement;

function setRunning(running: boolean): void {
  for (const button of starters) button.disabled = running;
  cancel.disabled = !running;
}

async function call(path: string): Promise<void> {
  const controller = new AbortController();
  cancel.onclick = () => controller.abort();
  setRunning(true);
  try {
    const body = await api.get(path, { query: { call: Date.now() }, signal: controller.signal }).json();
    showResult('ok', JSON.stringify(body));
  } catch (error) {
    showResult('failed', controller.signal.aborted ? 'Cancelled' : String(error));
  } finally {
    setRunning(false);
  }
}

for (const button of starters) button.onclick = () => call(button.dataset.path as string);
call('flaky');
