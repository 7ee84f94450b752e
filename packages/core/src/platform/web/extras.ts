export { curlCommand } from '../../attempt/debug-curl.js';
export { withDigest } from '../../middleware/auth/with-digest.js';
export { jarFor, withDefaultJar } from '../../middleware/cookies/lazy-jar.js';
export { withJar } from '../../middleware/cookies/with-jar.js';
export { follow } from '../../middleware/redirects/follow.js';
export { download } from '../../middleware/sink/download.js';
