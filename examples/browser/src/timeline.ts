import { HttpResponse, type Timeline, type TimelineEvent } from '@handlerstack/core';

/** The time that the full width of a row stands for. */
const SPAN = 5000;

const steps = document.querySelector('#steps') as HTMLOListElement;
const result = document.querySelector('#result') as HTMLOutputElement;

let shown: Timeline | undefined;
let frame = 0;

/** Draws a call's timeline on each frame, until its result is shown. */
export function follow(timeline: Timeline): void {
  shown = timeline;
  result.value = '';
  draw();
  frame = requestAnimationFrame(() => follow(timeline));
}

export function showResult(outcome: 'ok' | 'failed', text: string): void {
  cancelAnimationFrame(frame);
  draw();
  result.className = outcome;
  result.value = text;
}

function draw(): void {
  steps.replaceChildren();
  let attempts = 0;
  for (const event of shown ?? []) {
    if (event.type === 'attempt') addRow(event, `Attempt ${++attempts}`, ...outcomeOf(event));
    if (event.type !== 'backoff') continue;
    const reason = event.reason === 'Retry-After' ? 'as Retry-After asks' : 'of backoff';
    addRow(event, 'Wait', 'wait', `${Math.round(event.delay as number)} ms ${reason}`);
  }
}

function outcomeOf({ method, url, status, code }: TimelineEvent): [state: string, text: string] {
  if (code) return ['failed', code === 'ETIMEDOUT' ? 'Timed out' : String(code)];
  if (typeof status !== 'number') return ['pending', `${method} ${new URL(url as string).pathname}`];
  const { ok, statusText } = new HttpResponse(status);
  return [ok ? 'ok' : 'failed', `${status} ${statusText}`];
}

function addRow({ start, duration }: TimelineEvent, title: string, state: string, text: string): void {
  const row = add(steps, 'li', state);
  add(row, 'strong', 'title', title);
  add(row, 'span', 'detail', text);
  const { style } = add(add(row, 'span', 'track'), 'span', 'bar');
  style.marginLeft = `${(start / SPAN) * 100}%`;
  style.width = `${(duration / SPAN) * 100}%`;
}

function add(parent: HTMLElement, tag: string, className: string, textContent = ''): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent }));
}
