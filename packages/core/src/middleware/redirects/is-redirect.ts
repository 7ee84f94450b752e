import type { HttpResponse } from '../../message/response.js';

export function isRedirect(response: HttpResponse): boolean {
  return [301, 302, 303, 307, 308].includes(response.status) && response.headers.has('location');
}
