import { type HttpHeaders, printable } from '@handlerstack/core';
import { hostname } from '#platform/host';
import { type BodySample, sampleRequest, sampleResponse } from './body-sample.js';
import type { Exchange } from './exchange.js';

/** Gives text that is fit to print: redacted, with control characters escaped. */
export type Placeholder = (exchange: Exchange, bodyLimit: number) => string | Promise<string>;

const ABSENT = 'NULL';
/** Messages do not carry the protocol that a connection negotiated. */
const VERSION = '1.1';
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

const url = (exchange: Exchange): string => printable(exchange.url);
const host = ({ request }: Exchange): string => printable(request.headers.get('host') ?? request.url.host);

const PLACEHOLDERS: Record<string, Placeholder> = {
  request: async (exchange, limit) => `${requestHead(exchange)}\n\n${await requestBody(exchange, limit)}`,
  response: async (exchange, limit) =>
    exchange.response ? `${responseHead(exchange)}\n\n${await responseBody(exchange, limit)}` : '',
  req_headers: requestHead,
  res_headers: responseHead,
  req_body: requestBody,
  res_body: responseBody,
  method: ({ request }) => request.method,
  uri: url,
  url,
  target,
  host,
  version: () => VERSION,
  req_version: () => VERSION,
  res_version: ({ response }) => (response ? VERSION : ABSENT),
  code: ({ response }) => String(response?.status ?? ABSENT),
  outcome,
  phrase,
  error: ({ failure }) => printable(failure ?? ABSENT),
  duration: ({ duration }) => (duration === undefined ? ABSENT : String(Math.round(duration))),
  call_id: ({ request }) => request.call.id,
  client: ({ request }) => printable(request.call.clientName ?? ABSENT),
  retries: ({ retries }) => String(retries),
};

const DATES: Record<string, (now: Date) => string> = {
  ts: isoDate,
  date_iso_8601: isoDate,
  date_common_log: commonLogDate,
};

/** As in Guzzle, an unknown name gives no text. */
export function placeholder(name: string): Placeholder {
  if (name === 'hostname') return machineName();
  if (Object.hasOwn(DATES, name)) return eachSecond(DATES[name] as (now: Date) => string);
  if (Object.hasOwn(PLACEHOLDERS, name)) return PLACEHOLDERS[name] as Placeholder;
  const [, side, field = ''] = /^(req|res)_header_(.+)$/.exec(name) ?? [];
  if (side === undefined) return () => '';
  if (side === 'req' && field.toLowerCase() === 'host') return host;
  return (exchange) => {
    const message = side === 'req' ? exchange.request : exchange.response;
    if (!message) return ABSENT;
    const value = message.headers.get(field);
    return value === undefined ? '' : printable(exchange.redact.header(field, value));
  };
}

/** Asks the system once, at the first line: Deno needs a permission for it. */
function machineName(): Placeholder {
  let name: string | undefined;
  return () => {
    name ??= hostname();
    return name;
  };
}

function target(exchange: Exchange): string {
  return printable(exchange.target);
}

function outcome({ response, error, code, redact }: Exchange): string {
  if (response) return String(response.status);
  return printable(redact.text(String(code ?? (error as Error | undefined)?.name ?? ABSENT)));
}

function phrase({ response, redact }: Exchange): string {
  return response ? printable(redact.text(response.statusText)) : ABSENT;
}

function requestHead(exchange: Exchange): string {
  const { method, headers } = exchange.request;
  const lines = headerLines(headers.merge({ host: null }), exchange);
  return [`${method} ${target(exchange)} HTTP/${VERSION}`, `host: ${host(exchange)}`, ...lines].join('\n');
}

function responseHead(exchange: Exchange): string {
  if (!exchange.response) return ABSENT;
  const { status, headers } = exchange.response;
  return [`HTTP/${VERSION} ${status} ${phrase(exchange)}`, ...headerLines(headers, exchange)].join('\n');
}

function headerLines(headers: HttpHeaders, { redact }: Exchange): string[] {
  return [...headers].map(([name, value]) => printable(`${name}: ${redact.header(name, value)}`));
}

async function requestBody({ request, redact }: Exchange, limit: number): Promise<string> {
  return showBody(await sampleRequest(request, redact, limit));
}

async function responseBody({ response, redact }: Exchange, limit: number): Promise<string> {
  return response ? showBody(await sampleResponse(response, redact, limit)) : ABSENT;
}

function showBody(sample: BodySample): string {
  if ('note' in sample) return `(${sample.note})`;
  return printable(sample.text) + (sample.truncated ? `… (truncated, ${sample.size} bytes in all)` : '');
}

/** Writes the date again only when the second has changed. */
function eachSecond(write: (now: Date) => string): Placeholder {
  let last = { second: Number.NaN, text: '' };
  return () => {
    const second = Math.floor(Date.now() / 1000);
    if (second !== last.second) last = { second, text: write(new Date(second * 1000)) };
    return last.text;
  };
}

function isoDate(now: Date): string {
  return `${now.toISOString().slice(0, 19)}+00:00`;
}

/** `10/Oct/2000:13:55:36 -0700`, in local time. */
function commonLogDate(now: Date): string {
  const time = `${twoDigits(now.getHours())}:${twoDigits(now.getMinutes())}:${twoDigits(now.getSeconds())}`;
  const behind = now.getTimezoneOffset();
  const minutes = Math.abs(behind);
  const zone = `${behind > 0 ? '-' : '+'}${twoDigits(Math.floor(minutes / 60))}${twoDigits(minutes % 60)}`;
  return `${twoDigits(now.getDate())}/${MONTHS[now.getMonth()]}/${now.getFullYear()}:${time} ${zone}`;
}

function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : `${number}`;
}
