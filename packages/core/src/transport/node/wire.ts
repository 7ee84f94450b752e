import type { Socket } from 'node:net';
import type { Dispatcher } from 'undici';
import type { AnswerTimes } from '../../wait/answer-times.js';
import type { OriginCounts } from '../connection-settings.js';

/** A request as a wire sends it. It is also what undici's `dispatch` takes, so an interceptor can stand in between. */
export interface WireRequest {
  readonly origin: string;
  readonly path: string;
  readonly method: string;
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  /** The names in `headers` are in lower case. HTTP/1.1 sends them as written, through `spelledHeaders`. */
  readonly spellings?: ReadonlyMap<string, string> | undefined;
  /** The `sensitive` option, by which the cache tells users apart. */
  readonly sensitive?: readonly string[] | undefined;
  /** Whether it has left the origin that its credentials are for. */
  readonly crossOrigin?: boolean;
  /** Text is for a MockAgent alone. */
  readonly body: Uint8Array | AsyncIterable<Uint8Array> | string | null;
  /** The longest silence before the headers, and then within the body. 0 where the exchange has a timer of its own. */
  readonly headersTimeout: number;
  readonly bodyTimeout: number;
  /** It rides on the request, since a cache on the way puts its own listener in between. */
  readonly sender?: Sender;
}

/** What a wire knows of the attempt behind a request. */
export interface Sender {
  /** The sender calls `leave` if it gives up. Otherwise it would hold its body, and later cost a connection. */
  onQueued(leave: () => void): void;
  /** Whether a reused socket has just failed this request. The other idle ones may be as dead. */
  readonly needsNewSocket: boolean;
  /** The request is about to go out on this socket. `isShared` says that it may carry others at the same time. */
  onSocket(socket: Socket, isShared: boolean): void;
  /** Milliseconds until `timeout` or `totalTimeout`, whichever is first. */
  readonly timeLeft: number;
  /** Asks to be told how long the answer takes. */
  reportTo(times: AnswerTimes): void;
  /** It waits for other requests, until the returned function is called. */
  beginWait(): () => void;
  /** It will not be sent, since it could not finish. */
  passOver(): void;
}

/** Steers one request once it has a connection. */
export interface WireController {
  readonly paused: boolean;
  pause(): void;
  resume(): void;
  abort(reason: Error): void;
}

/** What a wire tells of a request, by the names of undici's handler. Any callback may come synchronously. */
export interface WireListener {
  /** The request is about to be written. Until this is called, the server cannot have seen it. */
  onRequestStart(controller: WireController): void;
  /** Names are in lower case, and values are Latin-1. An interim response comes this way too. */
  onResponseStart(controller: WireController, status: number, headers: object, statusText?: string): void;
  onResponseData(controller: WireController, chunk: Buffer): void;
  onResponseEnd(controller?: WireController, trailers?: object): void;
  onResponseError(controller: WireController | undefined, error: Error): void;
}

/** Sends a request on its way: to a wire, a cache or a user's dispatcher. */
export type Send = (request: WireRequest, listener: WireListener) => void;

/** Opens a socket that is ready for HTTP: past DNS, any proxy and TLS, and within `connectTimeout`. `http1Only` keeps h2 out of ALPN. */
export type OpenSocket = (http1Only?: boolean) => Promise<Socket>;

/** What every wire is made from. */
export interface WireOptions {
  readonly origin: string;
  readonly open: OpenSocket;
  /** The most connections at once. */
  readonly connections: number;
  /** A connection older than this many milliseconds takes no new request. 0 for no limit. */
  readonly lifetime: number;
}

/** A wire holds one protocol's connections to one origin by one route, and the requests that wait for them. */
export interface Wire {
  /** Whether no request is under way or waiting. */
  readonly idle: boolean;
  counts(): OriginCounts;
  send(request: WireRequest, listener: WireListener): void;
  /** Closes the connections once their requests are done. */
  close(): Promise<void>;
}

export type Dispatch = (options: Dispatcher.DispatchOptions, handler: Dispatcher.DispatchHandler) => boolean;
