export { sendFromServer as sendRequest } from '../../transport/fetch/server-request.js';
