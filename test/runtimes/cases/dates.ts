import { HttpResponse, retryAfter } from '@handlerstack/core';
import { assert } from '../harness/case.js';

const date = 'Fri, 06 Nov 2026 08:49:00 GMT';
const asked = (value) => retryAfter(new HttpResponse(503, { headers: { 'retry-after': value, date } }));

// Each engine has a `Date.parse` of its own, which takes much that is no HTTP date.
export const cases = {
  'reads Retry-After in each form of date'() {
    assert.equal(asked('Fri, 06 Nov 2026 08:49:37 GMT'), 37_000);
    assert.equal(asked('Friday, 06-Nov-26 08:49:37 GMT'), 37_000);
    assert.equal(asked('Fri Nov  6 08:49:37 2026'), 37_000);
    assert.equal(asked('Fri, 06 Nov 2026 08:49:60 GMT'), 60_000);
  },

  'ignores a Retry-After that only looks like a date'() {
    for (const junk of [
      '-1',
      'Invalid Date',
      'Nov 7 2026',
      'Tue, 31 Nov 2026 08:49:37 GMT',
      'Fri, 06 Nov 2026 25:00:00 GMT',
    ])
      assert.isUndefined(asked(junk), junk);
  },
};
