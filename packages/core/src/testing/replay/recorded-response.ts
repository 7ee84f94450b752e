import { NetworkError } from '../../errors/network-errors.js';
import { HttpHeaders } from '../../message/headers.js';
import type { HttpRequest } from '../../message/request.js';
import { HttpResponse } from '../../message/response.js';
import { codingsOf, decodedHeaders } from '../../transport/content-encoding.js';
import { bytesOf, declaredLength, type Entry, type Fields, fieldsOf, headersOf, isExcerpt } from './read-har.js';

/** The answer in an entry. `fail` makes the error for an entry that cannot give one. */
export function recordedResponse(entry: Entry, request: HttpRequest, fail: (fault: string) => Error): HttpResponse {
  const recorded = Number(entry.response.status ?? 0);
  if (recorded < 100) throw new NetworkError(`${request} got no response when it was recorded`, { request });
  const content = fieldsOf(entry.response.content);
  // A browser saves the body from its cache beside a 304. A request with no validator would have got that body.
  const isConditional = request.headers.has('if-none-match') || request.headers.has('if-modified-since');
  const status = recorded === 304 && content.text && !isConditional ? 200 : recorded;
  const statusText = status === recorded ? String(entry.response.statusText ?? '') : undefined;
  const headers = recordedHeaders(entry, content);
  if (request.method === 'HEAD' || status === 204 || status === 304)
    return new HttpResponse(status, { statusText, headers });

  const isRedirect = status >= 300 && status < 400;
  // Playwright keeps the status of a response whose body broke, and none of its bytes.
  const hasBroken = !isRedirect && entry.response._failureText && !content.text && Number(content.size) < 0;
  if (hasBroken) return new HttpResponse(status, { statusText, headers, body: truncated(new Uint8Array(), request) });
  if (!isRedirect && lacksBody(entry.response, content))
    throw fail(`has the answer to ${request} without its complete body. Save it again with the content`);
  const message = withBody(headers, content, request);
  if (!content._truncated) return new HttpResponse(status, { statusText, ...message });
  return new HttpResponse(status, { statusText, headers: message.headers, body: truncated(message.body, request) });
}

/** Playwright may put a body in another file, or leave it out and give its size as -1. */
function lacksBody(response: Fields, content: Fields): boolean {
  if (content.text) return isExcerpt(content);
  const size = Number(content.size);
  return Boolean(content.comment || content._file) || size > 0 || (size < 0 && declaredLength(response) > 0);
}

function recordedHeaders({ response, startedDateTime }: Entry, { mimeType }: Fields): HttpHeaders {
  const pairs = headersOf(response).map(([name, value]) => [
    name,
    name === 'set-cookie' ? stillAlive(value, Date.parse(String(startedDateTime))) : value,
  ]);
  const implied = [
    { name: 'content-type', value: mimeType === 'x-unknown' ? '' : mimeType },
    { name: 'location', value: response.redirectURL },
  ];
  const missing = headersOf({ headers: implied }).filter(
    ([name, value]) => value && !pairs.some(([has]) => has === name),
  );
  return new HttpHeaders([...pairs, ...missing]);
}

/** A cookie that has expired since the recording gets the lifetime that it had then. */
function stillAlive(cookie: string, recordedAt: number): string {
  const expires = Date.parse(/; *expires=([^;]+)/i.exec(cookie)?.[1] ?? '');
  const hasLapsed = recordedAt < expires && expires <= Date.now() && !/; *max-age=/i.test(cookie);
  return hasLapsed ? `${cookie}; Max-Age=${Math.ceil((expires - recordedAt) / 1000)}` : cookie;
}

function withBody(
  given: HttpHeaders,
  content: Fields,
  request: HttpRequest,
): { headers: HttpHeaders; body: Uint8Array } {
  let [headers, body] = [given, bytesOf(content)];
  // HAR asks for the decoded body beside the original header, but a proxy such as Fiddler may save it as it came.
  if (headers.has('content-encoding')) {
    const codings = content.encoding ? codingsOf(headers.get('content-encoding') as string) : undefined;
    const decoded = codings?.reduce<Uint8Array | undefined>((bytes, each) => bytes && decompressed(bytes, each), body);
    if (!decoded || request.options.decodeContent !== false)
      [headers, body] = [decodedHeaders(headers), decoded ?? body];
  }
  // Text in a HAR is Unicode, whichever charset it came in.
  const type = headers.get('content-type');
  if (type && !content.encoding && body.some((byte) => byte > 127))
    headers = headers.withValue('content-type', type.replace(/charset=(?!"?utf-?8)[^;]+/i, 'charset=utf-8'));
  if (headers.has('content-length') && !content._truncated) headers = headers.withValue('content-length', body.length);
  return { headers, body };
}

async function* truncated(start: Uint8Array, request: HttpRequest): AsyncGenerator<Uint8Array> {
  yield start;
  throw new NetworkError(`${request} was cut short in the response's body when it was recorded`, { request });
}

/** Undefined if the bytes are not in that coding. */
function decompressed(bytes: Uint8Array, coding: string): Uint8Array | undefined {
  const { unzipSync, inflateRawSync, brotliDecompressSync } = process.getBuiltinModule('node:zlib');
  const decoders = { gzip: [unzipSync], deflate: [unzipSync, inflateRawSync], br: [brotliDecompressSync] }[coding];
  for (const decoder of decoders ?? []) {
    try {
      const decoded: unknown = decoder(bytes, { info: true } as object);
      const { buffer, engine } = decoded as { buffer: Uint8Array; engine: { bytesWritten: number } };
      // A decoder may find a short stream at the start of other bytes, so it has to use them all.
      if (engine.bytesWritten === bytes.length) return buffer;
    } catch {
      // Most tools save the body decoded.
    }
  }
  return undefined;
}
