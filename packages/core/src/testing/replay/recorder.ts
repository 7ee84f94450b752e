import { concat } from '#platform/bytes';
import { defaultTransport } from '#platform/default-transport';
import { openReader } from '#platform/streams';
import { warn } from '../../errors/warn.js';
import { StreamedBody } from '../../message/body/streamed-body.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { withConnectionOptions } from '../intercept.js';
import type { HarFile } from './har-file.js';
import type { Entry } from './read-har.js';
import type { Names } from './secret-values.js';
import { StandIns } from './stand-ins.js';
import { type Exchange, toEntry } from './write-har.js';

interface Saved {
  readonly json: string;
  /** The same with its bodies out of base64, where a secret can be looked for. */
  readonly searched: string;
}

/** Sends requests through the real transport, and saves each exchange as it ends. */
export class Recorder {
  readonly #file: HarFile;
  readonly #transport = defaultTransport();
  readonly #standIns = new StandIns();
  /** Each exchange with its entry. A value may prove to be a secret only when a later request sends it. */
  readonly #saved = new Map<Exchange, Saved>();
  #unapplied: string[] = [];
  #lastStart = 0;
  readonly #doubted = new Set<string>();
  readonly #firstValues = new Map<string, string>();

  constructor(file: HarFile) {
    this.#file = file;
  }

  /** The new entry takes the place of those in `outdated`, which is emptied once they are gone. */
  async record(request: HttpRequest, sent: Uint8Array, outdated: Entry[], given: Names): Promise<HttpResponse> {
    // No two begin in the same millisecond, so that a replay can tell their order.
    this.#lastStart = Math.max(Date.now(), this.#lastStart + 1);
    const started = new Date(this.#lastStart);
    const names = { ...given, onDoubt: this.#onDoubt.bind(this) };
    const [transport, real] = [this.#transport, withConnectionOptions(request)];
    const response = await (typeof transport === 'function' ? transport(real) : transport.handle(real));
    const save = (received: Uint8Array, isComplete: boolean): void =>
      this.#save({ started, request, names, sent, response, received, isComplete }, outdated);
    if (response.streamed) return copyingBody(response, save);
    save(await response.bytes(), true);
    return response;
  }

  /** A value that looks like a secret is taken for one, until its name comes with another: a replay would confuse the two. */
  #onDoubt(name: string, value: string, isOpaque: boolean): void {
    if (!this.#firstValues.has(name)) this.#firstValues.set(name, value);
    if (this.#doubted.has(name) || (isOpaque && this.#firstValues.get(name) === value)) return;
    this.#doubted.add(name);
    warn(
      `ReplayHandler took the value of ${JSON.stringify(name)} for a secret, and replaced it. If it is plain data, list the name in the option keep; if not, in sensitive`,
      'HANDLERSTACK_REPLAY',
    );
  }

  #save(exchange: Exchange, outdated: Entry[]): void {
    const standIns = this.#standIns;
    // The first pass learns the secrets, so that the second finds them wherever they occur.
    standIns.learnFrom(exchange.request, exchange.names);
    toEntry(exchange, standIns);
    const entry = toEntry(exchange, standIns);
    this.#unapplied = this.#unapplied.concat(standIns.takeFresh().map((each) => JSON.stringify(each).slice(1, -1)));

    const changes = new Map<string, Entry | undefined>(outdated.map((old) => [JSON.stringify(old), undefined]));
    const revised = [...(this.#unapplied.length > 0 ? this.#saved : [])].filter(([, { searched }]) =>
      this.#unapplied.some((secret) => searched.includes(secret)),
    );
    for (const [earlier, { json }] of revised) {
      const revision = toEntry(earlier, standIns);
      if (JSON.stringify(revision) !== json) changes.set(json, revision);
    }
    this.#file.add(entry, changes);

    for (const [earlier, { json }] of revised) {
      const revision = changes.get(json);
      if (revision) this.#saved.set(earlier, savedAs(revision));
    }
    this.#saved.set(exchange, savedAs(entry));
    this.#unapplied = [];
    outdated.length = 0;
  }
}

function savedAs(entry: Entry): Saved {
  const decoded = (
    _key: string,
    value: { text?: string; encoding?: string; _encoding?: string } | undefined,
  ): unknown => ((value?.encoding ?? value?._encoding) === 'base64' ? atob(value?.text ?? '') : value);
  return { json: JSON.stringify(entry), searched: JSON.stringify(entry, decoded) };
}

/** A stream may never end, so it is passed on as it comes, and saved when it ends or its reader leaves. */
function copyingBody(response: HttpResponse, save: (received: Uint8Array, isComplete: boolean) => void): HttpResponse {
  const source = response.reader();
  const chunks: Uint8Array[] = [];
  let isSaved = false;
  const finish = (isComplete: boolean): void => {
    if (isSaved) return;
    isSaved = true;
    save(concat(chunks), isComplete);
  };
  async function* copy(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      chunks.push(new Uint8Array(chunk));
      yield chunk;
    }
    finish(true);
  }
  const reader = openReader(copy(), () => {
    source.destroy();
    try {
      finish(false);
    } catch (error) {
      // The reader has gone, so there is no call left to fail.
      process.emitWarning(error as Error);
    }
  });
  return response.withState({ body: new StreamedBody(reader) });
}
