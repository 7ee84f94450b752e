import { decode } from '#platform/bytes';
import { isBuiltIn } from '../errors/built-ins.js';
import { isRecord } from '../errors/invalid-input.js';
import type { ResolvedOptions } from '../message/options/request-options.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { CONNECTION_OPTIONS } from './socket-options.js';

/** Requests that agree on these share connections. */
export type ConnectionSettings = Pick<ResolvedOptions, (typeof CONNECTION_OPTIONS)[number]>;

/** The connections to one origin, or to a proxy that forwards. */
export interface ConnectionCounts {
  /** Connected, whether busy or idle. */
  open: number;
  /** Carrying a request, or being opened for one. */
  busy: number;
  /** The requests that wait for one. */
  queued: number;
}

export type OriginCounts = readonly [origin: string, counts: ConnectionCounts];

/** The way to the network for every request with the same settings. */
export interface SocketChannel {
  readonly settings: ConnectionSettings;
  send(request: HttpRequest): Promise<HttpResponse>;
  /** An origin may be listed more than once. */
  connections(): OriginCounts[];
  /** Closes the connections once their requests are done. */
  close(): Promise<void>;
}

export function pickSettings(options: ResolvedOptions): ConnectionSettings {
  return Object.fromEntries(CONNECTION_OPTIONS.map((name) => [name, options[name]]));
}

/** Spelt out, since it runs for every request and a loop over the names defeats V8's property caches. */
export function sameSettings(a: ConnectionSettings, b: ConnectionSettings): boolean {
  return (
    a.connectTimeout === b.connectTimeout &&
    a.verify === b.verify &&
    a.cert === b.cert &&
    a.sslKey === b.sslKey &&
    a.cryptoMethod === b.cryptoMethod &&
    a.proxy === b.proxy &&
    a.http2 === b.http2 &&
    a.lenient === b.lenient &&
    a.connections === b.connections &&
    a.connectionLifetime === b.connectionLifetime &&
    a.socketPath === b.socketPath &&
    a.forceIpResolve === b.forceIpResolve &&
    a.denyPrivateNetwork === b.denyPrivateNetwork &&
    a.cache === b.cache &&
    a.dnsCache === b.dnsCache &&
    a.dispatcher === b.dispatcher
  );
}

const identities = new WeakMap<object, number>();
let nextIdentity = 0;

/** Equal for equal settings: data counts by value, and a store, function or dispatcher by identity. */
export function settingsKey(settings: ConnectionSettings): string {
  return JSON.stringify(CONNECTION_OPTIONS.map((name) => comparable(settings[name])));
}

function comparable(value: unknown): unknown {
  if (Object(value) !== value) return value === undefined ? null : String(value);
  if (isBuiltIn(value, 'RegExp')) return String(value);
  if (ArrayBuffer.isView(value)) return decode(value as Uint8Array, 'latin1');
  if (Array.isArray(value)) return value.map(comparable);
  // The option checks froze their own copies; any other object is the user's.
  if (isRecord(value) && Object.isFrozen(value))
    return Object.keys(value)
      .sort()
      .map((key) => [key, comparable(value[key])]);
  if (!identities.has(value as object)) identities.set(value as object, nextIdentity++);
  return identities.get(value as object);
}
