import { writeToStderr } from '#platform/runtime';
import { messageOf } from '../errors/transfer-error.js';
import { warn } from '../errors/warn.js';
import { isBytes } from '../message/body/bytes.js';
import type { Handler } from '../message/handler.js';
import type { HttpHeaders } from '../message/headers.js';
import type { ResolvedOptions } from '../message/options/request-options.js';
import { excerpt } from '../message/redact/excerpt.js';
import { printable } from '../message/redact/printable.js';
import { Redactor } from '../message/redact/redactor.js';
import { curlCommand } from './debug-curl.js';

type Output = NonNullable<ResolvedOptions['debug']>;

/** Prints each exchange as one piece when it ends, so that concurrent ones do not interleave. */
export function printExchanges(send: Handler, output: Output): Handler {
  return async (request) => {
    const redact = new Redactor(request);
    const print = (mark: string, outcome: string[]): void => {
      const sent = [
        String(request),
        ...describe(request.headers, request.body && (request.body.buffer ?? 'streamed'), redact),
      ];
      const lines = [
        ...sent.map((line) => `> ${line}`),
        ...outcome.map((line) => `${mark} ${line}`),
        curlCommand(request, redact),
      ];
      printDebug(output, lines.join('\n').trimEnd());
    };

    const response = await send(request).catch((error) => {
      print('!', [printable(redact.text(messageOf(error)))]);
      throw error;
    });
    const { content, stats } = response;
    const status = `${response.status} ${printable(redact.text(response.statusText))} (${Math.round(stats.duration || stats.firstByte)} ms)`;
    print('<', [status, ...describe(response.headers, isBytes(content) ? content : 'streamed', redact)]);
    return response;
  };
}

/** A failure to print must not fail the call, or replace the call's own error. */
export function printDebug(output: Output, text: string): void {
  write(output, `${text}\n`).catch((error) => warn(`debug failed: ${messageOf(error)}`));
}

async function write(output: Output, text: string): Promise<void> {
  if (typeof output === 'function') await output(text);
  else if (typeof output === 'object') await output.write(`${text}\n`);
  else writeToStderr(`${text}\n`);
}

function describe(headers: HttpHeaders, body: Uint8Array | 'streamed' | undefined, redact: Redactor): string[] {
  const lines = [...headers].map(([name, value]) => printable(`${name}: ${redact.header(name, value)}`));
  if (body === 'streamed') lines.push('(a streamed body)');
  else if (body?.length) lines.push(excerpt(body, headers.get('content-type'), redact, 1000));
  return lines;
}
