import { decode, encode } from '#platform/bytes';
import { hasSockets, runtimeName } from '#platform/runtime';
import { openReader } from '#platform/streams';
import { iterate } from '../../message/body/byte-source.js';
import { lengthOf } from '../../message/body/declared-length.js';
import { StreamedBody } from '../../message/body/streamed-body.js';
import { HttpHeaders } from '../../message/headers.js';
import type { HttpRequest } from '../../message/request.js';
import { HttpResponse } from '../../message/response.js';
import { withoutUserInfo } from '../../message/url/url.js';
import { isWorkers } from '../../platform/workers.js';
import { codingsOf, decodedHeaders } from '../content-encoding.js';
import type { FetchTransfer } from './fetch-transfer.js';

/** Our response for fetch's. Its body is streamed, unless there is none. */
export function toResponse(answer: Response, request: HttpRequest, transfer: FetchTransfer): HttpResponse {
  const received = new HttpHeaders(Array.from(answer.headers, ([name, value]) => [name, asLatin1(value)] as const));
  const isDecoded = answer.body && fetchDecodes(received.get('content-encoding') ?? '');
  const headers = isDecoded ? decodedHeaders(received) : received;
  let head = new HttpResponse(answer.status, { headers, statusText: answer.statusText });
  // Of the redirects that a browser has followed, it shows only where the last one led.
  if (answer.redirected) head = head.withState({ url: answer.url, redirects: Object.freeze([answer.url]) });
  // fetch sends a query as `URL` has it, with `%27` for an apostrophe.
  else if (request.address.path.includes("'"))
    head = head.withState({ url: withoutUserInfo(new URL(request.target.href)) });
  if (!answer.body) return head;
  transfer.expected = lengthOf(head) ?? 0;
  const chunks = iterate(answer.body);
  async function* read(): AsyncGenerator<Uint8Array | string> {
    for (;;) {
      const { done, value } = await transfer.awaitServer(chunks.next()).catch((error) => {
        throw transfer.explain(error, head);
      });
      if (done) return;
      request.call.noteReceived(answer.status);
      transfer.onDownloaded(value.length);
      yield value;
    }
  }
  const reader = openReader(read(), () => {
    transfer.end();
    chunks.return?.();
  });
  return head.withState({ body: new StreamedBody(reader) });
}

/** Whether this runtime's fetch undoes a `content-encoding`. */
function fetchDecodes(header: string): boolean {
  if (isWorkers()) return /^(?:gzip|br)$/.test(header);
  if (!hasSockets) return /^(?:(?:gzip|x-gzip|deflate|br|zstd)(?: *, *\b|$))+$/i.test(header);
  if (runtimeName === 'Deno') return /^(?:gzip|br)$/i.test(header);
  // Bun skips `identity` and empty items, and undoes one coding at most. Node undoes nothing if the list has either.
  return codingsOf(header)?.length === (runtimeName === 'Bun' ? 1 : header.split(',').length);
}

/** Our headers hold bytes, one to a character. Workers decode them as UTF-8. */
function asLatin1(value: string): string {
  return /[\u0100-\uffff]/.test(value) ? decode(encode(value), 'latin1') : value;
}
