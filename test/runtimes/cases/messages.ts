import { Client, HttpResponse } from '@handlerstack/core';
import { assert } from '../harness/case.js';

export const cases = {
  async 'supplies the phrase of a status that comes without one, as Node does'({ url }) {
    const phrases = await new Client().get(`${url}phrases`).json();
    const unused = [418, 509];
    const errors = Array.from({ length: 200 }, (_, index) => 400 + index).filter((code) => !unused.includes(code));
    for (const code of [200, 201, 202, 204, 206, 301, 302, 303, 304, 307, 308, ...errors, 299, 600])
      assert.equal(new HttpResponse(code).statusText, phrases[code] ?? '', String(code));
  },

  async 'decodes windows-1252'() {
    const headers = { 'content-type': 'text/plain; charset=iso-8859-1' };
    assert.equal(await new HttpResponse(200, { headers, body: Uint8Array.of(0x80, 0x93, 0xe9) }).text(), '€“é');
  },
};
