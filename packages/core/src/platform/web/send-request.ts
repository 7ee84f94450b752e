import { sendFromBrowser } from '../../transport/fetch/browser-request.js';
import { sendFromServer } from '../../transport/fetch/server-request.js';
import { isBrowser } from './runtime.js';

/** A page's own worker is bundled with the `worker` condition too. */
export const sendRequest = isBrowser ? sendFromBrowser : sendFromServer;
