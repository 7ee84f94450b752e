import { createHash, createHmac } from 'node:crypto';
import { abortable, type HttpRequest, type Middleware, named, onAbort } from '@handlerstack/core';
import { readKey, type SigningKey } from './options.js';

/**
 * Signs the method, host, path, query and body of each request with HMAC-SHA256.
 *
 * @example stack.push(retry()).push(sign({ keyId: 'shop', secret })); // inside retry, so each attempt is signed afresh
 */
export function sign(key: SigningKey): Middleware {
  const own = readKey(key, 'sign');

  const middleware: Middleware = (next) => async (request) => {
    const option = request.options.sign;
    // A signature is a credential, and belongs to the first origin.
    if (option === false || request.crossOrigin) return next(request);
    const { keyId, secret } = option === undefined ? own : readKey(option, 'sign');

    const digest = await abortable(digestOf(request), request.options.signal);
    const timestamp = String(Math.floor(Date.now() / 1000));
    const { host, pathname, search } = request.url;
    const signed = [timestamp, request.method, host, pathname + search, digest].join('\n');
    const signature = createHmac('sha256', secret).update(signed).digest('hex');
    // Core redacts a header whose name ends in "signature", and drops it on a redirect to another origin.
    const headers = request.headers.merge({ 'x-key-id': keyId, 'x-timestamp': timestamp, 'x-signature': signature });
    return next(request.with({ headers }));
  };

  return named('sign', middleware, {
    kind: 'signer',
    // The identity is the same for all calls that have the same `sign` option, so a cache hit need not be signed.
    credentials: 'fixed',
    reads: ['sign'],
    inside: { retry: 'each attempt needs a new timestamp' },
  });
}

async function digestOf({ body, options: { signal } }: HttpRequest): Promise<string> {
  const hash = createHash('sha256');
  if (body?.replayable) {
    // It can be opened again for sending, so a large file need not be held in memory.
    signal?.throwIfAborted();
    const stream = body.stream();
    const stopListening = onAbort(signal, () => stream.destroy());
    try {
      for await (const chunk of stream) hash.update(chunk);
    } finally {
      stopListening();
    }
  } else if (body) {
    // `stream()` would spend a bare stream. `bytes()` keeps it for sending.
    hash.update(await body.bytes());
  }
  return hash.digest('hex');
}
