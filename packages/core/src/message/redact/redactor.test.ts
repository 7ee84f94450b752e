import { Client, HandlerStack, HttpRequest, HttpResponse, printable, Redactor } from '@handlerstack/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '#test/failure';

const redactorOf = (options, url = 'https://api.example.com/') =>
  new Redactor(new HttpRequest('POST', url, { options }));

test.each([
  ['{"user":"ada","password":"a \\" b"}', '{"user":"ada","password":"[redacted]"}'],
  ['{"auth":{"pin":1},"n":2}', '{"auth":{[redacted]},"n":2}'],
  ['{"pwd":1234}', '{"pwd":[redacted]}'],
  ['{"sent":"{\\"token\\":\\"abc\\"}"}', '{"sent":"{\\"token\\":\\"[redacted]\\"}"}'],
  ['a=1&client_secret=abc&b=2', 'a=1&client_secret=[redacted]&b=2'],
  ['payload=%7B%22password%22%3A%22abc%22%7D&b=2', 'payload=[redacted]&b=2'],
  ['/login?next=%2Fhome%3Ftoken%3Dabc', '/login?next=[redacted]'],
  ['<login password="two words" user="ada"/>', '<login password="[redacted]" user="ada"/>'],
  ['<auth><user>ada</user><pin>1234</pin></auth><n>1</n>', '<auth>[redacted]</auth><n>1</n>'],
  ['<s:Password><![CDATA[a</b]]></s:Password>', '<s:Password><![CDATA[[redacted]]]></s:Password>'],
  ["{'user': 'ada', 'password': 'two words'}", "{'user': 'ada', 'password': '[redacted]'}"],
  ['redis://ada:p@ss@cache/0', 'redis://[redacted]@cache/0'],
])('%s loses its secret, and a second pass changes nothing', (text, shown) => {
  expect(new Redactor().text(text)).toBe(shown);
  expect(new Redactor().text(shown)).toBe(shown);
});

test.each([
  '{"key":"title","max_tokens":5,"token":null,"author":"Ada"}',
  '<token /><name>Ada</name>',
  'The token has expired; 100% of calls fail. q=caf%C3%A9',
])('the ordinary text %s is left alone', (text) => {
  expect(new Redactor().text(text)).toBe(text);
});

test('a password is hidden however a server spells its echo', () => {
  const password = 'p"ä/ss <w&rd>+1';
  const basic = Buffer.from(`ada:${password}`).toString('base64');
  const echoes = [
    password,
    encodeURIComponent(password),
    'p\\"\\u00e4\\/ss <w&rd>+1',
    'p&quot;ä/ss &lt;w&amp;rd&gt;+1',
  ];
  for (const redact of [
    redactorOf({ auth: { username: 'ada', password } }),
    redactorOf({ headers: { authorization: `Basic ${basic}` } }),
    redactorOf({ json: { auth: { user: 'ada', password } } }),
    redactorOf({ form: { password } }),
    redactorOf({}, `https://ada:${encodeURIComponent(password)}@api.example.com/`),
  ]) {
    for (const echo of echoes) expect(redact.text(`bad ${echo}!`)).toBe('bad [redacted]!');
    expect(redact.text(`password=${password}`)).toBe('password=[redacted]');
  }
});

test('a key sent as a user name, a shortened echo and an echo in a query are hidden', () => {
  const key = 'k0123456789abcdefghijklmnopqrstuvwxyz';
  const redact = redactorOf({ auth: { username: key, password: '' } });
  expect(redact.text(`bad ${key.slice(0, 30)}...`)).toBe('bad [redacted]...');
  expect(redact.url(`/login?rejected=${key}&page=2`)).toBe('/login?rejected=[redacted]&page=2');
});

test('an excerpt does not end in the first letters of a secret', async () => {
  const bearer = 'Zq'.repeat(500);
  const handler = HandlerStack.create(async () => new HttpResponse(400, { body: `${bearer} `.repeat(20) }));
  // With this limit the part that is read ends a few letters into the sixth echo.
  const error = await failure(
    new Client({ handler }).get('https://a.example/', { auth: { bearer }, errorBodyLimit: 230 }),
  );
  expect(error.message).toContain('truncated');
  expect(error.message).not.toContain('Zq');
});

test.each([
  '"',
  '"token":[',
  '<token>',
  '<a ',
  'a=%3D',
  '=%',
  '://a',
  '://@',
  '; name="a"\n',
  "pwd:'",
  '\\"a\\":',
  '?a',
])('250 kB of %j is redacted to its end', (unit) => {
  const text = `${unit.repeat(250_000 / unit.length)}\nsesame-1234`;
  expect(redactorOf({ auth: { bearer: 'sesame-1234' } }).text(text)).not.toContain('sesame');
});

test('printable text has no control characters', () => {
  const property = fc.property(fc.string({ unit: 'binary-ascii' }), (text) => !/\p{Cc}/u.test(printable(text)));
  fc.assert(property, { seed: 1 });
});

test.each(['0', 'ab', 'abc'])('a secret whose start repeats %j is hidden after one more of it', (unit) => {
  const key = `${unit.repeat(28)}-tail-9f3a`;
  const redact = redactorOf({ headers: { 'x-api-key': key } });
  for (const lead of [1, 2, 40]) expect(redact.text(`id ${unit.repeat(lead)}${key}!`)).toBe('id [redacted]!');
});
