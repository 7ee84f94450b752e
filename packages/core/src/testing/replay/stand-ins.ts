import { SHORTEST_ECHO } from '../../message/redact/echoes.js';
import { headerSecrets, spellings } from '../../message/redact/request-secrets.js';
import type { HttpRequest } from '../../message/request.js';
import { credentialsIn, userSecrets } from '../../message/url/basic-auth.js';
import { secretPathParams } from '../../message/url/path-params.js';
import { decodePercent } from '../../message/url/query.js';
import { isCredential, type Names, noteDoubt, replaceSecrets } from './secret-values.js';

/** A stand-in as a file has it. That of a JWT keeps the header and the claims, which an app may read. */
export const STAND_IN = /(?:(?<![\w-])eyJ[\w-]+\.[\w-]+\.)?stand-in-\d{4,}x/g;

const UNSIGNED_JWT = /^eyJ[\w-]+\.[\w-]+\.(?=[\w-]+$)/;
const SESSION_COOKIE = /sess|sid|auth|token|[cx]srf|jwt|key|secret/i;
/** Any other cookie with a shorter value is likely a setting, such as `theme=default`, whose value is an everyday word. */
const SHORTEST_OPAQUE_COOKIE = 16;

/** Gives each secret one stand-in, and finds the secrets wherever else they occur. */
export class StandIns {
  readonly #bySecret = new Map<string, string>();
  /** Each spelling of a secret with its stand-in, by its first characters and longest first. */
  readonly #byOpening = new Map<string, [spelling: string, standIn: string][]>();
  readonly #known = new Set<string>();
  #fresh: string[] = [];

  readonly replace = (secret: string): string => {
    const standIn = this.#standInFor(secret);
    for (const spelling of secret.length < SHORTEST_ECHO ? [] : spellings(secret)) this.#learn(spelling, standIn);
    return standIn;
  };

  /** The spellings that were learnt since the last call. */
  takeFresh(): string[] {
    return this.#fresh.splice(0);
  }

  /** Learns the credentials of a request that are outside its query and its body. */
  learnFrom({ target, headers, options }: HttpRequest, names: Names): void {
    const { auth } = options;
    const given = auth ? ('bearer' in auth ? [auth.bearer] : userSecrets(auth)) : [];
    for (const secret of [...userSecrets(credentialsIn(target)), ...given]) this.replace(secret);
    for (const [name, value] of secretPathParams(options)) {
      if (names.keep?.includes(name)) continue;
      noteDoubt(name, value, names);
      this.replace(value);
    }
    for (const [name, value] of headers) this.header(name, value, names);
  }

  /** A header's value without its secrets. A scheme, and a cookie's name and attributes, stay. */
  header(name: string, value: string, more: Names): string {
    if (name === 'cookie') return value.replace(/[^; ][^;]*/g, (pair) => this.#cookie(pair));
    if (name === 'set-cookie') return value.replace(/^[^;]+/, (pair) => this.#cookie(pair));
    if (!value || /^(?:true|false)$/.test(value)) return value;
    if (!isCredential(name, more)) return replaceSecrets(value, more, this.replace);
    const [standIn] = headerSecrets(name, value).map(this.replace);
    return `${name.endsWith('authorization') ? (/^\w+ /.exec(value)?.[0] ?? '') : ''}${standIn}`;
  }

  replaceEchoes(text: string): string {
    if (this.#known.size === 0) return text;
    let [done, at] = ['', 0];
    for (let start = 0; start + SHORTEST_ECHO <= text.length; start++) {
      const candidates = this.#byOpening.get(text.slice(start, start + SHORTEST_ECHO));
      const found = candidates?.find(([spelling]) => isEcho(text, start, spelling));
      if (!found) continue;
      const end = start + found[0].length;
      // A bare placeholder in place of a number would be no JSON.
      done += text.slice(at, start) + (isJsonNumber(text, start, end) ? '0' : found[1]);
      at = end;
      start = at - 1;
    }
    return done + text.slice(at);
  }

  #cookie(pair: string): string {
    const name = pair.slice(0, pair.indexOf('=') + 1);
    const value = pair.slice(name.length).trim().replace(/^"|"$/g, '');
    if (!value) return pair;
    if (!SESSION_COOKIE.test(name) && value.length < SHORTEST_OPAQUE_COOKIE) return name + this.#standInFor(value);
    this.#bySecret.set(value, this.replace(decodePercent(value)));
    return name + this.replace(value);
  }

  #standInFor(secret: string): string {
    // The last letter ends the number, whatever follows it in a text.
    const number = `stand-in-${String(this.#bySecret.size + 1).padStart(4, '0')}x`;
    const standIn = this.#bySecret.get(secret) ?? (UNSIGNED_JWT.exec(secret)?.[0] ?? '') + number;
    this.#bySecret.set(secret, standIn);
    return standIn;
  }

  #learn(spelling: string, standIn: string): void {
    if (this.#known.has(spelling)) return;
    this.#known.add(spelling);
    this.#fresh.push(spelling);
    const opening = spelling.slice(0, SHORTEST_ECHO);
    const others = this.#byOpening.get(opening) ?? [];
    others.splice(others.findLastIndex(([other]) => other.length >= spelling.length) + 1, 0, [spelling, standIn]);
    this.#byOpening.set(opening, others);
  }
}

const NUMBER = /^-?\d+(?:\.\d+)?$/;

function isJsonNumber(text: string, start: number, end: number): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 80), start), text.slice(end, end + 80)];
  return NUMBER.test(text.slice(start, end)) && /(?:"\s*:|[[,])\s*-?$/.test(before) && /^\s*[,\]}]/.test(after);
}

/** A test's password may be a word such as `secret`, which is no echo as a field's name or within another word. */
function isEcho(text: string, start: number, spelling: string): boolean {
  if (!text.startsWith(spelling, start)) return false;
  const end = start + spelling.length;
  // Nor are digits an echo within a longer number.
  if (NUMBER.test(spelling))
    return (
      !/\d(?:\.|e[+-]?)?$/i.test(text.slice(Math.max(0, start - 3), start)) &&
      !/^(?:\.|e[+-]?)?\d/i.test(text.slice(end, end + 3))
    );
  if (!/^[a-z_-]{1,15}$/i.test(spelling)) return true;
  return !/[a-z_]/i.test(text[start - 1] ?? '') && !/^(?:[a-z_=]|":)/i.test(text.slice(end, end + 2));
}
