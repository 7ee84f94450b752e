import type { HttpRequest } from '../../message/request.js';
import type { SocketChannel } from '../../transport/connection-settings.js';
import { Channel } from '../../transport/node/channel.js';

export { fromServerFailure as fromFetchFailure } from '../../transport/fetch/server-failure.js';

export function openChannel(first: HttpRequest): SocketChannel {
  return new Channel(first);
}
