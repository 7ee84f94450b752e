import type { HttpResponse } from '../../message/response.js';

const STATUSES = [301, 302, 303, 307, 308];

export function isRedirect(response: HttpResponse): boolean {
  return STATUSES.includes(response.status) && response.headers.has('location');
}
