import { Client, HttpResponse } from '@handlerstack/core';
import { events } from '@handlerstack/sse';
import { describe, expect, test } from 'vitest';
import { drain } from '../../../test/support/wires.js';

const message = (data, id) => ({ event: 'message', data, id });

describe.each([1, 2, 3, 1000])('in chunks of %i bytes', (size) => {
  function read(text, options) {
    const bytes = Buffer.from(text);
    async function* body() {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }
    const headers = { 'content-type': 'Text/Event-Stream; charset=utf-8' };
    const client = new Client({ handler: async () => new HttpResponse(200, { headers, body: body() }), ...options });
    return drain(events(client, 'https://example.com/', { reconnect: false }));
  }

  test.each([
    ['one byte order mark', '\ufeffdata:a\n\n\ufeffdata:b\n\n', [message('a')]],
    ['two byte order marks', '\ufeff\ufeffdata:a\n\ndata:b\n\n', [message('b')]],
    ['CRLF', 'data:a\r\ndata:b\r\n\r\ndata:c\r\n\r\n', [message('a\nb'), message('c')]],
    ['CR, at the very end too', 'data:a\rdata:b\r\rdata:c\r\r', [message('a\nb'), message('c')]],
    ['mixed line ends', 'data:a\n\rdata:b\r\n\n\n\n', [message('a'), message('b')]],
    ['empty data', 'data\n\ndata\ndata\n\ndata:  é😀\n\n', [message(''), message('\n'), message(' é😀')]],
    ['comments and unknown fields', ':hi\n\nData:x\nfoo\nretry:soon\ndata:a\n\n', [message('a')]],
    ['a type, for one event', 'event:x\n\ndata:a\n\nevent:y\ndata:b\n\n', [message('a'), { event: 'y', data: 'b' }]],
    ['an id that lasts', 'id:1\n\ndata:a\n\ndata:b\n\n', [message('a', '1'), message('b', '1')]],
    ['an id with NUL', 'id:1\ndata:a\n\nid:2\0\ndata:b\n\n', [message('a', '1'), message('b', '1')]],
    ['an empty id', 'id:1\ndata:a\n\nid\ndata:b\n\n', [message('a', '1'), message('b', '')]],
    ['a last event with no blank line', 'data:a\n\ndata:b\n', [message('a'), message('b')]],
  ])('reads %s', async (_name, text, items) => {
    expect(await read(text)).toEqual({ items });
  });

  test.each(['data: éééa\n\ndata:z\n\n', 'data:abc\ndata:abc\n\n', `data: ${'x'.repeat(50)}`, 'data\n'.repeat(50)])(
    "holds each event to the client's maxResponseSize: %j",
    async (tooLarge) => {
      const { items, error } = await read(`${': ping\n'.repeat(9)}data: ééé\n\ndata: abcdef\n\n${tooLarge}`, {
        maxResponseSize: 6,
      });
      expect(items).toEqual([message('ééé'), message('abcdef')]);
      expect(error).toMatchObject({ name: 'ResponseTooLargeError', message: expect.stringContaining('over 6 bytes') });
    },
  );
});
