// The web has no channel behind `UndiciHandler`, and its errors are those of `fetch`.
import { unavailable } from '../../errors/unavailable.js';
import type { HttpRequest } from '../../message/request.js';
import type { SocketChannel } from '../../transport/connection-settings.js';

export { fromWebFailure as fromFetchFailure } from '../../transport/fetch/web-failure.js';

export function openChannel(_first: HttpRequest): SocketChannel {
  throw unavailable('A socket');
}
