export { sendFromBrowser as sendRequest } from '../../transport/fetch/browser-request.js';
