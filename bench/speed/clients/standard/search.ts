import { randomUUID } from 'node:crypto';

/** 600 bytes, in the shape of a JWT. */
export const JWT: string = ['eyJ'.padEnd(36, 'h'), 'eyJ'.padEnd(220, 'p'), 's'.repeat(342)].join('.');

export function searchOptions(): { query: Record<string, string | number>; headers: Record<string, string> } {
  return { query: { q: 'green teapot', page: 2 }, headers: { 'x-request-id': randomUUID() } };
}
