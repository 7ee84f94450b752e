import { decode, encode } from '#platform/bytes';
import { fetchDecodes } from '#platform/fetch';
import { openReader } from '#platform/streams';
import { iterate } from '../../message/body/byte-source.js';
import { lengthOf } from '../../message/body/declared-length.js';
import { StreamedBody } from '../../message/body/streamed-body.js';
import { HttpHeaders } from '../../message/headers.js';
import { HttpResponse } from '../../message/response.js';
import { decodedHeaders } from '../content-encoding.js';
import type { FetchTransfer } from './fetch-transfer.js';

/** Our response for fetch's. Its body is streamed, unless there is none. */
export function toResponse(answer: Response, transfer: FetchTransfer): HttpResponse {
  const received = new HttpHeaders(Array.from(answer.headers, ([name, value]) => [name, asLatin1(value)] as const));
  const isDecoded = answer.body && fetchDecodes(received.get('content-encoding') ?? '');
  const headers = isDecoded ? decodedHeaders(received) : received;
  let head = new HttpResponse(answer.status, { headers, statusText: answer.statusText });
  // Of the redirects that a browser has followed, it shows only where the last one led.
  if (answer.redirected) head = head.withState({ url: answer.url, redirects: Object.freeze([answer.url]) });
  if (!answer.body) return head;
  transfer.expected = lengthOf(head) ?? 0;
  const chunks = iterate(answer.body);
  async function* read(): AsyncGenerator<Uint8Array | string> {
    for (;;) {
      const { done, value } = await transfer.awaitServer(chunks.next()).catch((error) => {
        throw transfer.explain(error, head);
      });
      if (done) return;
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

/** Our headers hold bytes, one to a character. Workers decode them as UTF-8. */
function asLatin1(value: string): string {
  return /[\u0100-\uffff]/.test(value) ? decode(encode(value), 'latin1') : value;
}
