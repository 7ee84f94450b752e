import type { ClientHttp2Session } from 'node:http2';
import type { Socket } from 'node:net';
import { nextTask } from '#platform/runtime';
import { StaleConnectionError, UnprocessedError } from '../../failure.js';
import type { WireListener, WireOptions, WireRequest } from '../wire.js';
import { Call, type CallOwner } from './call.js';
import {
  connectionClosed,
  ENHANCE_YOUR_CALM,
  goneAway,
  HTTP_1_1_REQUIRED,
  protocolError,
  REFUSED_STREAM,
} from './errors.js';
import { hasFailedWrite } from './failed-write.js';
import { Probe } from './probe.js';

/** As for HTTP/1.1. */
const IDLE_LIMIT = 4000;
/** One timer for each connection keeps all of its limits, so a request needs none of its own. */
const TICK = 250;
/** How long the other requests wait for the server to state its limit, and the limit that is then assumed. */
const SETTINGS_WAIT = 1000;
const USUAL_STREAM_LIMIT = 100;
/** Stream ids are odd numbers below 2³¹. */
const MOST_REQUESTS = 2 ** 30 - 1;

/**
 * A stream's window is the most that waits for a slow reader. Node gives the connection's window back as soon as
 * data arrives, read or not, so a stream that is paused takes nothing from the others.
 */
const STREAM_WINDOW = 1 << 20;
const CONNECTION_WINDOW = 16 << 20;

const SESSION_OPTIONS = {
  settings: { enablePush: false, initialWindowSize: STREAM_WINDOW, maxHeaderListSize: 65_535 },
  // Their size limits a response's headers, as over HTTP/1.1, and the server limits a request's.
  maxHeaderListPairs: 2048,
  maxSendHeaderBlockLength: 1 << 30,
  // In megabytes. Node counts our own uploads that wait to be written, and past the limit it refuses responses.
  maxSessionMemory: 1 << 20,
  // Node would drop a header whose value ends in a blank. Node 20 has no such option.
  strictFieldWhitespaceValidation: false,
};

/** What a connection tells its wire. */
export interface ConnectionOwner {
  /** It may have room for more requests, or will take no more. */
  onChange(connection: Connection): void;
  onHttp1Required(): void;
}

/** One HTTP/2 session and the calls on it. */
export class Connection implements CallOwner {
  heard = 0;
  /** The most streams at once, when the server has stated it. */
  limit: number | undefined;
  /** It takes no more requests, and closes after its last. */
  retired = false;
  readonly closed: Promise<void>;
  readonly #owner: ConnectionOwner;
  readonly #socket: Socket;
  readonly #session: ClientHttp2Session;
  readonly #authority: string;
  readonly #calls = new Set<Call>();
  readonly #probe: Probe;
  readonly #timer: NodeJS.Timeout;
  readonly #opened = performance.now();
  readonly #expires: number;
  #idleSince = this.#opened;
  #requests = 0;
  #refusals = 0;
  /** Since the last complete response. */
  #resets = 0;
  /** Streams that we have cancelled, and that the server may still be counting. */
  #cancelled = 0;
  #ticksSinceEnd = 0;
  #closing = false;

  constructor(socket: Socket, { origin, lifetime }: WireOptions, owner: ConnectionOwner) {
    this.#owner = owner;
    this.#socket = socket;
    this.#authority = new URL(origin).host;
    this.#expires = lifetime ? this.#opened + lifetime : Number.POSITIVE_INFINITY;
    // These come before the session's own listeners, which end every stream alike, complete or not.
    socket.on('error', (error) => this.#onLost(error)).on('close', () => this.#onLost(connectionClosed()));
    // Node may still have frames to parse. The socket closes next, unless a write is stuck, which `#tick` sees to.
    socket.on('end', () => this.retire());
    this.closed = new Promise((resolve) => socket.once('close', () => resolve()));

    const session = process
      .getBuiltinModule('node:http2')
      .connect(origin, { ...SESSION_OPTIONS, createConnection: () => socket });
    this.#session = session;
    session.on('connect', () => session.destroyed || session.setLocalWindowSize(CONNECTION_WINDOW));
    session.on('remoteSettings', ({ maxConcurrentStreams }) => this.#setLimit(maxConcurrentStreams));
    session.on('goaway', (code, lastId) => this.#onGoaway(code, lastId));
    session.on('error', (error) => this.#end(error)).on('close', () => this.#end(connectionClosed()));
    this.#probe = new Probe(session, socket, this, () =>
      hasFailedWrite(socket) ? this.#onLost(connectionClosed()) : this.#end(protocolError()),
    );
    this.#timer = setInterval(() => this.#tick(), TICK).unref();
    socket.unref();
  }

  get idle(): boolean {
    return this.#calls.size === 0;
  }

  get uploading(): boolean {
    return [...this.#calls].some((call) => call.uploading);
  }

  /** Whether it can take a request. One that is found to be too old retires. */
  hasRoom(): boolean {
    // The first request need not wait for the server's settings.
    if (this.retired || this.#calls.size + this.#cancelled >= (this.limit ?? 1)) return false;
    if (this.#isSpent()) this.retire();
    return !this.retired;
  }

  send(request: WireRequest, listener: WireListener): void {
    const call = new Call(this, request, listener);
    if (this.idle) this.#socket.ref();
    this.#calls.add(call);
    this.#requests++;
    request.sender?.onSocket(this.#socket, true);
    call.start(this.#session, this.#authority);
  }

  retire(): void {
    if (this.retired) return;
    this.retired = true;
    if (this.idle) this.#close();
    this.#owner.onChange(this);
  }

  release(call: Call, isComplete: boolean): void {
    if (isComplete) this.#resets = 0;
    this.#calls.delete(call);
    if (call.uploading) this.#probe.onUploadAbandoned();
    if (this.idle && this.retired) this.#close();
    else if (this.idle) {
      this.#idleSince = performance.now();
      this.#socket.unref();
    }
    if (!this.retired) this.#owner.onChange(this);
  }

  /** One refusal may be a race with a lower limit. More, or a run of resets, suggest a connection that is no longer served. */
  onReset(code: number): void {
    if (code === HTTP_1_1_REQUIRED) this.#owner.onHttp1Required();
    if (code === REFUSED_STREAM ? ++this.#refusals > 1 : code === ENHANCE_YOUR_CALM || ++this.#resets > 2)
      this.retire();
  }

  onAbandoned(timedOut: boolean, heardNothing: boolean): void {
    if (timedOut && heardNothing) this.retire();
    else if (timedOut || heardNothing) this.#probe.suspect();
    if (this.retired || this.#session.destroyed || this.#calls.size + this.#cancelled < (this.limit ?? Infinity))
      return;
    // At its limit, a server may reset a stream that comes right behind the cancel. A round trip, or a tick, is enough.
    if (this.#cancelled++ === 0) nextTask(() => this.retired || this.#session.ping(() => this.#freeCancelled()));
  }

  #freeCancelled(): void {
    if (this.#cancelled === 0) return;
    this.#cancelled = 0;
    this.#owner.onChange(this);
  }

  /** It reads the clock, since a busy process is late with its timers. */
  #isSpent(): boolean {
    if (this.#session.closed || this.#session.destroyed || this.#requests >= MOST_REQUESTS) return true;
    if (this.#requests === 0) return false;
    const now = performance.now();
    return now >= this.#expires || (this.idle && now - this.#idleSince >= IDLE_LIMIT);
  }

  /** Node holds a stream back while the limit is 0. Otherwise each request would try another connection. */
  #setLimit(limit = USUAL_STREAM_LIMIT): void {
    this.limit = Math.max(1, limit);
    this.#owner.onChange(this);
  }

  #tick(): void {
    const now = performance.now();
    if (this.limit === undefined && now - this.#opened >= SETTINGS_WAIT) this.#setLimit();
    if (this.#isSpent() || (this.idle && now - this.#idleSince >= IDLE_LIMIT)) this.retire();
    this.#freeCancelled();
    for (const call of this.#calls) call.tick(TICK);
    if (this.#probe.tick(TICK)) this.retire();
    if (this.#socket.readableEnded && this.#ticksSinceEnd++ > 0) this.#onLost(connectionClosed());
  }

  /** Streams up to `lastId` may still be answered. The server has not acted on the rest (RFC 9113 §6.8). */
  #onGoaway(code: number, lastId: number): void {
    if (code === HTTP_1_1_REQUIRED) this.#owner.onHttp1Required();
    this.retire();
    for (const call of this.#calls) {
      if (call.id > lastId && !call.answered) call.fail(new UnprocessedError(goneAway(code), lastId > 0));
      // The server may have acted on this one, so it goes again only if it is safe to repeat.
      else if (code === HTTP_1_1_REQUIRED && !call.answered) call.fail(new StaleConnectionError(goneAway(code)));
    }
    if (code !== 0) this.#end(goneAway(code));
  }

  #onLost(error: Error): void {
    this.retire();
    for (const call of this.#calls) {
      const isStale = call.id > 1 && !call.answered && call.heardNothing;
      call.interrupt(isStale ? new StaleConnectionError(error) : error);
    }
  }

  #end(error: Error): void {
    this.retire();
    for (const call of this.#calls) call.interrupt(error);
  }

  /**
   * Closes after the session's callback has returned and its GOAWAY has had time to be written. It waits for no reply.
   */
  #close(): void {
    if (this.#closing) return;
    this.#closing = true;
    clearInterval(this.#timer);
    nextTask(() => {
      this.#session.destroy();
      nextTask(() => this.#socket.destroy());
    });
  }
}
