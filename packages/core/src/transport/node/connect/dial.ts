import type { LookupFunction, Socket, TcpNetConnectOpts } from 'node:net';
import { codeOf } from '../../../errors/transfer-error.js';
import { type Endpoint, familyOf } from './endpoint.js';
import type { Opening } from './opening.js';
import type { Resolver } from './resolver.js';
import type { Address } from './system-lookup.js';

/** RFC 8305 §5: how long an attempt runs alone before the next one joins it. */
const ATTEMPT_DELAY = 250;

/** `net.connect`, or `tls.connect` with its settings. */
export type Connect = (options: TcpNetConnectOpts) => Socket;

/**
 * Gives the first socket whose TCP handshake completes (Happy Eyeballs, RFC 8305). Node's `autoSelectFamily` ends each
 * attempt when it starts the next, so an address that works but is slow never connects.
 */
export function dial(endpoint: Endpoint, resolver: Resolver, connect: Connect, opening: Opening): Promise<Socket> {
  const { host, port } = endpoint;
  return new Promise((resolve, reject) => {
    const attempts = new Map<Socket, Address | undefined>();
    const tried = new Set<string>();
    const errors: Error[] = [];
    let waiting: Address[] = [];
    let mayBeStale = false;
    let timer: NodeJS.Timeout | undefined;
    let over = false;

    function end(winner?: Socket): void {
      over = true;
      clearTimeout(timer);
      for (const socket of attempts.keys()) if (socket !== winner) socket.destroy();
    }

    function fail(error: unknown): void {
      if (over) return;
      end();
      resolver.forget(endpoint);
      reject(error);
    }

    function start(lookup: LookupFunction, address?: Address): Socket {
      const socket = opening.track(connect({ host, port: address?.port ?? port, lookup, autoSelectFamily: false }));
      attempts.set(socket, address);
      const onError = (error: Error): void => {
        if (!attempts.delete(socket)) return;
        errors.push(error);
        next();
      };
      return socket.once('error', onError).once('connect', () => {
        socket.off('error', onError);
        for (const [earlier, slower] of attempts) {
          if (earlier === socket) break;
          if (slower) resolver.demote(slower);
        }
        end(socket);
        resolve(socket);
      });
    }

    function take(): Address | undefined {
      clearTimeout(timer);
      const address = waiting.shift();
      if (address) tried.add(keyOf(address));
      if (waiting.length > 0) timer = setTimeout(next, ATTEMPT_DELAY);
      return address;
    }

    function next(): void {
      if (over) return;
      const address = take();
      try {
        if (address) start((_host, _options, done) => queueMicrotask(() => answer(done, address)), address);
        else if (attempts.size > 0) return;
        else if (!mayBeStale) fail(errors.length === 1 ? errors[0] : allFailed(errors));
        else {
          // The name may have moved since it was cached.
          resolver.forget(endpoint);
          lookUp(next);
        }
      } catch (error) {
        fail(error);
      }
    }

    function lookUp(proceed: () => void): void {
      resolver
        .resolve(endpoint)
        .then(({ addresses, cached }) => {
          if (!familyOf(host)) opening.passed('dns');
          mayBeStale = cached && tried.size === 0;
          waiting = addresses.filter((address) => !tried.has(keyOf(address)));
          if (!over) proceed();
        })
        .catch(fail);
    }

    opening.throwIfGivenUp();
    opening.onGiveUp(fail);
    if (familyOf(host)) return lookUp(next);
    // The first socket is made before the lookup, as Node makes it, so that a library that mocks sockets gets a name
    // that does not resolve.
    const first = start((_host, _options, done) =>
      lookUp(() => {
        if (waiting[0]?.port === undefined) {
          const address = take() as Address;
          attempts.set(first, address);
          return answer(done, address);
        }
        attempts.delete(first.destroy());
        next();
      }),
    );
  });
}

function answer(done: Parameters<LookupFunction>[2], { address, family }: Address): void {
  done(null, address, family);
}

function keyOf({ address, port }: Address): string {
  return `${address} ${port}`;
}

/** As Node reports it. */
function allFailed(errors: Error[]): Error {
  return Object.assign(new AggregateError(errors), { code: codeOf(errors[0]) });
}
