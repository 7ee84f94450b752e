// fetch does not say how far a failed attempt got.
import type { HttpRequest } from '../../message/request.js';

export function forgetFailure(_request: HttpRequest): void {}

export function statsOfFailure(_request: HttpRequest, _error: unknown): undefined {}
