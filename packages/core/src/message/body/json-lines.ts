import { decode } from '#platform/bytes';
import { ResponseTooLargeError } from '../../errors/response-errors.js';
import type { HttpResponse } from '../response.js';
import { ByteCollector } from './byte-collector.js';
import { parseJsonText, placeOf, validateJson } from './read-json.js';
import { MAX_RESPONSE_SIZE } from './size-limit.js';
import type { StandardSchema } from './standard-schema.js';

const LF = 10;

/** Leaving the loop over the reader, in any way, destroys it and so frees the connection. */
export async function* readJsonLines(response: HttpResponse, schema?: StandardSchema): AsyncGenerator<unknown, void> {
  const { request } = response;
  const limit = request?.options.maxResponseSize ?? MAX_RESPONSE_SIZE;
  let number = 1;
  let pending = new ByteCollector();

  for await (const chunk of withFinalLineFeed(response)) {
    for (let start = 0; start < chunk.length; number++) {
      // The transport stops listening at the last byte, when many lines may still be unread.
      if (response.streamed) request?.options.signal?.throwIfAborted();
      const end = chunk.indexOf(LF, start);
      let line = chunk.subarray(start, end < 0 ? undefined : end);
      if (pending.size + line.length > limit)
        throw new ResponseTooLargeError(`${placeOf(response, number)} over ${limit} bytes (maxResponseSize)`, {
          request,
          response,
        });
      if (end < 0 || pending.size) {
        pending.add(line);
        if (end < 0) break;
        line = pending.copy();
        pending = new ByteCollector();
      }
      start = end + 1;

      // Trimming takes a CR and a byte order mark too.
      const text = decode(line).trim();
      if (!text) continue;
      const value = parseJsonText(text, line, response, number);
      yield schema === undefined ? value : await validateJson(value, schema, response, number);
    }
  }
}

async function* withFinalLineFeed(response: HttpResponse): AsyncGenerator<Uint8Array> {
  yield* response.reader();
  yield Uint8Array.of(LF);
}
