export function listenForAbort(signal: AbortSignal, listener: (reason: unknown) => void): () => void {
  const notify = (): void => listener(signal.reason);
  signal.addEventListener('abort', notify, { once: true });
  return () => signal.removeEventListener('abort', notify);
}

export function newAbortController(): AbortController {
  return new AbortController();
}
