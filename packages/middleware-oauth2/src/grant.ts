import { type HttpRequest, warn } from '@handlerstack/core';
import { GuardedStore, StoreFailure } from './guarded-store.js';
import { OAuth2Error } from './oauth2-error.js';
import type { OAuth2Token, Settings } from './options.js';
import { askForToken, type Errand, type Outcome } from './token-endpoint.js';
import { secretParams } from './token-request.js';

/** Grants whose proof is good for one token request. */
const SINGLE_USE = /^(?:authorization_code|refresh_token)$|device_code$/;

interface Obtained {
  token: OAuth2Token;
  fromStore: boolean;
}

/** Gets tokens from the store or the server, and keeps the newest refresh token. */
export class Grant {
  readonly #settings: Settings;
  readonly #store: GuardedStore | undefined;
  #accessToken: string | undefined;
  #refreshToken: string | undefined;

  constructor(settings: Settings) {
    const { store, clientSecret, refreshToken } = settings;
    const secrets = (): unknown[] => [
      ...secretParams(settings),
      clientSecret,
      refreshToken,
      this.#accessToken,
      this.#refreshToken,
    ];
    this.#settings = settings;
    this.#store = store && new GuardedStore(store, secrets);
    this.#refreshToken = refreshToken;
  }

  /** A token other than the last one that it gave. Another process may have put one in the store already. */
  async obtain(errand: Errand): Promise<Obtained> {
    const obtained = await this.#fromStoreOr(() => this.#fromServer(errand), errand.call);
    this.#accessToken = obtained.token.accessToken;
    return obtained;
  }

  retryFailedSave(): void {
    this.#store?.retryFailedSave();
  }

  async #fromStoreOr(fromServer: () => Promise<Obtained>, call: HttpRequest): Promise<Obtained> {
    const store = this.#store;
    if (!store) return await fromServer();
    try {
      // Most renewals find a new token in the store, and need no lock. The lock's previous holder may have stored one
      // too.
      const found = await this.#fromStore(store);
      if (found) return found;
      if (!store.canLock) return await fromServer();
      return await store.locked(async () => (await this.#fromStore(store)) ?? (await fromServer()));
    } catch (error) {
      if (!(error instanceof StoreFailure)) throw error;
      // Going on could present a refresh token that has been rotated, which servers punish. Until the store has been
      // read once, there is no knowing whether it holds one.
      if (this.#refreshToken || !this.#accessToken)
        throw new OAuth2Error(`No OAuth2 token: ${error.message}`, { request: call, code: 'ERR_TOKEN_STORE' });
      warn(`oauth2 asks for a token of its own, because ${error.message}`);
      return await fromServer();
    }
  }

  async #fromStore(store: GuardedStore): Promise<Obtained | undefined> {
    const token = await store.load();
    this.#refreshToken = token?.refreshToken || this.#refreshToken;
    if (!token?.accessToken || token.accessToken === this.#accessToken) return undefined;
    return (token.expiresAt ?? Number.POSITIVE_INFINITY) > Date.now() ? { token, fromStore: true } : undefined;
  }

  async #fromServer(errand: Errand): Promise<Obtained> {
    const type = this.#settings.params?.grant_type;
    let access = await this.#ask(this.#refreshToken, errand);
    // A grant such as `password` can start afresh when its refresh token has expired or been revoked.
    if (this.#refreshToken && type && !SINGLE_USE.test(type) && isRefusal(access))
      access = await this.#ask(undefined, errand);
    if (access instanceof OAuth2Error) throw access;
    return { token: access, fromStore: false };
  }

  async #ask(presented: string | undefined, errand: Errand): Promise<Outcome['access']> {
    const { clientSecret, params } = this.#settings;
    const type = presented ? 'refresh_token' : (params?.grant_type ?? 'client_credentials');
    if (!presented && type === 'refresh_token') throw new TypeError("oauth2's store holds no refreshToken");
    if (type === 'client_credentials' && !clientSecret && !params?.client_assertion)
      throw new TypeError('oauth2 has no clientSecret, and its store holds no refreshToken');

    const redeem = (): Promise<Outcome['access']> => this.#redeem(type, presented, errand);
    // The answer to such a request holds the only copy of what comes next.
    return await (SINGLE_USE.test(type) ? errand.work.mustFinish(redeem) : redeem());
  }

  /** Keeps and stores the result, even a refresh token with no usable access token, since the previous one is used up. */
  async #redeem(type: string, presented: string | undefined, errand: Errand): Promise<Outcome['access']> {
    const { access, refreshToken: issued } = await askForToken(this.#settings, presented, errand);
    // The client-credentials grant needs no refresh token, and is not held to one that a server adds.
    const refreshToken = type === 'client_credentials' ? undefined : (issued ?? presented);
    const failed = access instanceof OAuth2Error;
    if (failed && refreshToken === presented) return access;
    this.#refreshToken = refreshToken;
    await this.#store?.save({ ...(failed ? { accessToken: '' } : access), ...(refreshToken && { refreshToken }) });
    return access;
  }
}

/** Whether the server refused the grant, as opposed to being down or busy. */
function isRefusal(access: Outcome['access']): boolean {
  if (!(access instanceof OAuth2Error) || access.status === undefined) return false;
  return [400, 401, 403].includes(access.status) || (access.status === 200 && access.code !== 'ERR_OAUTH2');
}
