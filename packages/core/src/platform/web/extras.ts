import { download } from '../../middleware/sink/download.js';

export { curlCommand } from '../../attempt/debug-curl.js';
export { withDigest } from '../../middleware/auth/with-digest.js';
export { jarFor } from '../../middleware/cookies/lazy-jar.js';
export { withJar } from '../../middleware/cookies/with-jar.js';
export { follow } from '../../middleware/redirects/follow.js';

/** Not a dynamic import, which makes a bundle of one file larger. */
export async function loadDownload(): Promise<{ download: typeof download }> {
  return { download };
}
