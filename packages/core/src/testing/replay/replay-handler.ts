import { decode } from '#platform/bytes';
import { refuseUnclaimedSink } from '../../attempt/unclaimed-sink.js';
import { keepName } from '../../errors/keep-name.js';
import { flag, listOf, oneOf, shape, text } from '../../message/options/checks.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { CallableHandler } from '../callable-handler.js';
import { HarFile } from './har-file.js';
import { describeNearest } from './nearest.js';
import { askedIn, type Entry, inStartOrder } from './read-har.js';
import { recordedResponse } from './recorded-response.js';
import { Recorder } from './recorder.js';
import { type Asked, type KeyRules, requestKey } from './request-key.js';
import type { Names } from './secret-values.js';
import { STAND_IN, StandIns } from './stand-ins.js';
import { typeOf } from './write-har.js';

export interface ReplayOptions {
  /**
   * Which requests go to the network and into the file: none, those that it has no answer for, or all. With `'all'`, a
   * request replaces the file's entries for it. Default: `'never'`.
   */
  record?: 'never' | 'missing' | 'all';
  /**
   * Names of fields and parameters to record and match as plain data, though they sound like secrets, such as `key` or
   * `token`. Default: none.
   */
  keep?: readonly string[];
  /** What a match leaves out: the port of a test server, or query parameters such as a timestamp. Default: nothing. */
  ignore?: { port?: boolean; query?: readonly string[] };
}

const checkOptions = shape<ReplayOptions>({
  record: oneOf('never', 'missing', 'all'),
  keep: listOf(text),
  ignore: shape({ port: flag, query: listOf(text) }),
});

/**
 * Answers requests from a HAR file, and can record one. It needs a file system, so on the web it throws a `TypeError`.
 *
 * **Matching.** It matches the method, the URL and the body, and gives equal requests their answers in the order in
 * which they began. It ignores the values of credentials, a multipart boundary, the spacing of JSON, and the order of
 * differently named fields in a query, a form or JSON. A miss throws `ERR_REPLAY_MISS`, which shows the nearest entry
 * and where the bodies differ.
 *
 * **Recording.** Each exchange is added to the file under a lock before its call resolves, so a crash keeps those that
 * had ended, and several processes can record to one file. A request that gets no response is not saved. A streamed
 * body is saved when it ends, or as far as it came when it breaks or its reader leaves. The replay of such a body gives
 * its bytes and then a `NetworkError`. Each call's connection options, such as `verify` and `proxy`, apply even under
 * `intercept`.
 *
 * **Credentials** are saved as placeholders:
 *
 * - A credential is a cookie, or a header, parameter or field with a sensitive name. The `sensitive` option adds names.
 *   Page tokens and cursors, such as `nextPageToken`, are kept.
 * - One of six characters or more is also replaced wherever else it occurs, as in a path or an earlier response.
 * - A JWT keeps its header and claims, and loses its signature. A secret that is a JSON number becomes `0`.
 * - Binary and UTF-16 bodies, and those left compressed by `decodeContent: false`, are not searched.
 *
 * **Files from other tools** must be HAR 1.2, in UTF-8 or in UTF-16 with a byte order mark. Give Playwright's
 * `recordHar` a path that ends in `.har`, so that the bodies are in the file itself.
 *
 * | In the file | On replay |
 * | --- | --- |
 * | Status 0, or a body that broke in Playwright | A `NetworkError` |
 * | A 304 with the body from the browser's cache | A 200, unless the request is conditional |
 * | A response body that is missing or truncated | `ERR_REPLAY_FILE`, when that entry is used |
 * | A missing request body, or file in an upload | Matches any |
 * | A cookie that has expired since | Gets the lifetime that it had |
 * | `data:`, `blob:` and WebSocket entries | Skipped |
 *
 * If the file cannot be read, the constructor throws `ERR_REPLAY_FILE` with the cause, and the file is not overwritten.
 *
 * @example const handler = HandlerStack.create(new ReplayHandler('notes.har', { record: 'missing' }));
 */
export class ReplayHandler extends CallableHandler {
  static {
    keepName(ReplayHandler, 'ReplayHandler');
  }

  readonly #file: HarFile;
  readonly #recorder: Recorder | undefined;
  readonly #recordsAll: boolean;
  readonly #rules: KeyRules;
  /** The entries that have not been used yet, by their request's key. */
  readonly #unused = new Map<string, Entry[]>();

  constructor(path: string | URL, options: ReplayOptions = {}) {
    super();
    const { record = 'never', keep, ignore = {} } = checkOptions(options, "ReplayHandler's options");
    this.#file = new HarFile(path);
    const entries = this.#file.read();
    if (!entries && record === 'never')
      throw this.#file.error("is missing or empty. To make it, set record: 'missing'");
    this.#recorder = record === 'never' ? undefined : new Recorder(this.#file);
    this.#recordsAll = record === 'all';
    this.#rules = { more: { keep }, ignore };
    for (const entry of inStartOrder(entries ?? [])) {
      const key = requestKey(askedIn(entry), this.#rules);
      if (!this.#unused.get(key)?.push(entry)) this.#unused.set(key, [entry]);
    }
  }

  async handle(request: HttpRequest): Promise<HttpResponse> {
    refuseUnclaimedSink(request.options);
    const body = (await request.body?.bytes()) ?? new Uint8Array();
    request.options.signal?.throwIfAborted();
    const names = { ...this.#rules.more, sensitive: request.options.sensitive };
    const asked = { method: request.method, url: request.url.href, type: typeOf(request), body };
    const keys = keysOf(request, asked, this.#rules, names);
    const queues = keys.flatMap((key) => (this.#unused.has(key) ? [this.#unused.get(key) as Entry[]] : []));
    const entry = this.#recordsAll ? undefined : queues.find((queue) => queue.length > 0)?.shift();
    if (entry) return recordedResponse(entry, request, (fault) => this.#file.error(fault));

    const miss = (why: string): Error => this.#file.error(`has no answer for ${request}${why}`, 'ERR_REPLAY_MISS');
    if (!this.#recorder) {
      if (queues.length > 0) throw miss(': those that it has for this request are used up');
      throw miss(`. ${describeNearest(keys[1] as string, [...this.#unused.keys()], request)}`);
    }
    // The server would refuse it, and that refusal would be replayed for ever.
    if ([request.url.href, ...request.headers, decode(body, 'latin1')].join().search(STAND_IN) >= 0)
      throw miss(", and cannot record one, since its credentials are a replayed login's stand-ins. Set record: 'all'");
    return await this.#recorder.record(request, body, queues[0] ?? [], names);
  }
}

/** The keys under which a file may have a request, the most exact first. */
function keysOf(request: HttpRequest, asked: Asked, plain: KeyRules, more: Names): string[] {
  const rules = { ...plain, more };
  const standIns = new StandIns();
  standIns.learnFrom(request, more);
  const echoes = (text: string): string => standIns.replaceEchoes(text);
  return [
    requestKey(asked, plain),
    requestKey(asked, { ...rules, echoes }),
    requestKey(asked, rules),
    requestKey(asked, { ...rules, withoutFiles: true }),
    requestKey({ ...asked, body: undefined }, rules),
  ];
}
