import { decode, encode } from '#platform/bytes';
import type { HttpHeaders } from '../../message/headers.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import type { Archive, Entry } from './read-har.js';
import { FORM, utf8 } from './request-key.js';
import { isJson, type Names, replaceParameters, replaceSecrets } from './secret-values.js';
import type { StandIns } from './stand-ins.js';

/** A request and its response as they went over the wire, secrets and all. */
export interface Exchange {
  readonly started: Date;
  readonly request: HttpRequest;
  readonly names: Names;
  readonly sent: Uint8Array;
  readonly response: HttpResponse;
  readonly received: Uint8Array;
  /** False for a stream that broke, or that its reader left. */
  readonly isComplete: boolean;
}

export function emptyArchive(): Archive {
  return { log: { version: '1.2', creator: { name: 'handlerstack ReplayHandler', version: '1' }, entries: [] } };
}

export function typeOf({ headers, body }: HttpRequest): string {
  return headers.get('content-type') ?? body?.type ?? '';
}

/** The entry for an exchange, with a stand-in for each secret that has a telling name or is known already. */
export function toEntry(exchange: Exchange, standIns: StandIns): Entry {
  const { started, request, sent, response, received, isComplete, names: more } = exchange;
  const { origin, pathname, search } = request.url;
  const url = origin + standIns.replaceEchoes(pathname + replaceParameters(search, more, standIns.replace));
  const message = (headers: HttpHeaders, bodySize: number) => ({
    httpVersion: 'HTTP/1.1',
    cookies: [],
    headers: [...headers].map(([name, value]) => ({
      name,
      value: standIns.replaceEchoes(standIns.header(name, value, more)),
    })),
    headersSize: -1,
    bodySize,
  });
  const posted = storedBody(sent, typeOf(request), more, standIns);
  const content = storedBody(received, response.headers.get('content-type') ?? '', more, standIns);
  const answer = message(response.headers, content.size);
  const wait = Math.round(response.stats.firstByte);
  const receive = Math.max(0, Math.round(response.stats.duration) - wait);
  return {
    startedDateTime: started.toISOString(),
    time: wait + receive,
    request: {
      method: request.method,
      url,
      queryString: [...new URL(url).searchParams].map(([name, value]) => ({ name, value })),
      ...message(request.headers, posted.size),
      postData: request.body && { mimeType: posted.mimeType, text: posted.text, _encoding: posted.encoding },
    },
    response: {
      status: response.status,
      statusText: standIns.replaceEchoes(response.statusText),
      redirectURL: answer.headers.find(({ name }) => name === 'location')?.value ?? '',
      ...answer,
      content: { ...content, _truncated: isComplete ? undefined : true },
    },
    cache: {},
    timings: { send: 0, wait, receive },
  };
}

interface StoredBody {
  size: number;
  mimeType: string;
  text: string;
  encoding?: 'base64';
}

function storedBody(bytes: Uint8Array, mimeType: string, more: Names, standIns: StandIns): StoredBody {
  const clean = (text: string): string =>
    standIns.replaceEchoes(
      (FORM.test(mimeType) && !isJson(text) ? replaceParameters : replaceSecrets)(text, more, standIns.replace),
    );
  const isOtherCharset = /charset=(?!"?utf-?8)/i.test(mimeType) && bytes.some((byte) => byte > 127);
  const plain = isOtherCharset ? undefined : utf8(bytes);
  if (plain !== undefined) {
    // A bare placeholder in place of a number would be no JSON.
    const isSecretNumber = /json/i.test(mimeType) && /^\s*-?\d+\s*$/.test(plain) && clean(plain) !== plain;
    const text = isSecretNumber ? '0' : clean(plain);
    return { size: encode(text).length, mimeType, text };
  }
  // A change to an image or an archive would damage it.
  const raw = decode(bytes, 'latin1');
  const stored = /^(?:text|multipart)\/|json|xml|urlencoded/i.test(mimeType) ? clean(raw) : raw;
  return { size: stored.length, mimeType, text: btoa(stored), encoding: 'base64' };
}
