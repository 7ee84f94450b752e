import { keepName } from './keep-name.js';
import { ResponseError } from './response-errors.js';

/** More redirects than `allowRedirects.max`. */
export class TooManyRedirectsError extends ResponseError {
  static {
    keepName(TooManyRedirectsError, 'TooManyRedirectsError');
  }
}
