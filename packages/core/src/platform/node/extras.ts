export { curlCommand } from '../../attempt/debug-curl.js';
export { withDigest } from '../../middleware/auth/with-digest.js';
export { jarFor, withDefaultJar } from '../../middleware/cookies/lazy-jar.js';
export { withJar } from '../../middleware/cookies/with-jar.js';
export { follow } from '../../middleware/redirects/follow.js';

/** Loaded on first use, so that a program with no sink does not pay for it at start-up. */
export const download: typeof import('../../middleware/sink/download.js').download = async (next, request, sink) => {
  const loaded = await import('../../middleware/sink/download.js');
  request.options.signal?.throwIfAborted();
  return await loaded.download(next, request, sink);
};
