import type { Dispatcher } from 'undici';
import type { ConnectionSettings } from '../connection-settings.js';
import { isMock } from '../mock-agent.js';
import { firstInUse, SOCKET_OPTIONS } from '../socket-options.js';
import { withDnsCache } from './connect/dns-interceptor.js';
import { forGateway } from './connect/router.js';
import { fitForHttp2 } from './http2/fit-for-http2.js';
import { spelledForUndici } from './spelled-headers.js';
import type { Send, WireRequest } from './wire.js';

/** Sends through the `dispatcher` option, in place of our own wires. */
export function throughDispatcher(settings: ConnectionSettings): Send {
  const dispatcher = settings.dispatcher as Dispatcher;
  // A mock stands in for the network, so a client under test keeps its settings.
  const clash = !isMock(dispatcher) && firstInUse(settings, SOCKET_OPTIONS);
  if (clash === 'denyPrivateNetwork')
    throw new TypeError('denyPrivateNetwork cannot be enforced through a dispatcher, which opens its own connections');
  if (clash) throw new TypeError(`${clash} and dispatcher are both set; give that setting to the dispatcher itself`);
  // A mock's matchers and replies read headers by lower-case name.
  const spelled = isMock(dispatcher) ? (request: WireRequest) => request : spelledForUndici;
  const dispatch = withDnsCache(
    (options, handler) => dispatcher.dispatch(spelled(options as WireRequest) as Dispatcher.DispatchOptions, handler),
    settings,
  );
  return (request, listener) => {
    const options = { ...forGateway(request) } as Dispatcher.DispatchOptions;
    fitForHttp2(options);
    dispatch(options, listener);
  };
}
