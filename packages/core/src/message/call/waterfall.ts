import { printable } from '../redact/printable.js';
import type { TimelineEvent, TimelineSummary } from './timeline.js';

const WIDTH = 20;

/** A wait for a connection, or a step in making one, is named if it took this many milliseconds. */
const NOTABLE = 10;

/** A line for the call, and one with a bar for each event. Dropped events belong before the one at index `gap`. */
export function waterfall(call: TimelineSummary, gap: number): string {
  const { method, url, duration, events, dropped } = call;
  const startWidth = Math.max(...events.map(({ start }) => ms(start).length));
  const typeWidth = Math.max(...events.map(({ type }) => type.length));
  const lines = events.map((event) => {
    const columns = [ms(event.start).padStart(startWidth), bar(event, duration), event.type.padEnd(typeWidth)];
    const text = event.type === 'attempt' ? describeAttempt(event, call) : describe(event);
    return `${columns.join('  ')}  ${text}`.trimEnd();
  });
  if (dropped > 0) lines.splice(gap, 0, `… ${dropped} more`);
  return [`${method ? `${method} ${url}` : 'No call'}: ${ms(duration)}`, ...lines].map(printable).join('\n');
}

function bar({ start, duration }: TimelineEvent, total: number): string {
  const cell = (time: number): number => (total > 0 ? Math.round((time / total) * WIDTH) : 0);
  const from = Math.min(cell(start), WIDTH - 1);
  const length = Math.max(1, cell(start + duration) - from);
  return ('░'.repeat(from) + '█'.repeat(length)).padEnd(WIDTH, '░');
}

function describeAttempt(event: TimelineEvent, call: TimelineSummary): string {
  const { method, url, status, code, duration, sent, resends, wait, dns, tcp, tls } = event;
  const outcome =
    [status, code]
      .filter((part) => part !== undefined)
      .map(show)
      .join(', then ') || 'no answer';
  const steps = Object.entries({ 'connection after': wait, DNS: dns, TCP: tcp, TLS: tls });
  return [
    status === undefined || code ? `${outcome} after ${ms(duration)}` : outcome,
    sent === false && 'not sent',
    resends && (resends === 1 ? 'sent again' : `sent again ${show(resends)} times`),
    ...steps.map(([step, time]) => typeof time === 'number' && time >= NOTABLE && `${step} ${ms(time)}`),
    (method !== call.method || url !== call.url) && `${show(method)} ${show(url)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function describe({ type, start: _start, duration, result, reason, ...rest }: TimelineEvent): string {
  const { delay, ...shown } = rest;
  // A backoff's own length says more than the timer's.
  const time = type === 'backoff' && typeof delay === 'number' && delay <= duration + 1 ? delay : duration;
  return [
    result,
    time >= 0.5 && ms(time),
    reason === 'Retry-After' && type === 'backoff' ? 'as Retry-After asks' : reason,
    ...Object.entries(type === 'backoff' ? shown : rest).map(([name, value]) => `${name}: ${show(value)}`),
  ]
    .filter(Boolean)
    .map(show)
    .join(', ');
}

function show(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function ms(time: number): string {
  return `${String(Math.round(time)).replace(/\B(?=(?:\d{3})+$)/g, ',')} ms`;
}
