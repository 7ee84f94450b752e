// A path or a `Writable` as `sink`, and recordings, need Node. Here each throws a `TypeError`.
import { unavailable } from '../../errors/unavailable.js';
import type { Target } from '../../middleware/sink/target.js';

export function openPath(_sink: string | URL): Target {
  throw unavailable('A path as sink', 'pass a WritableStream');
}

export function openWritable(_sink: unknown): Target {
  throw unavailable('A Node Writable as sink', 'pass a WritableStream');
}

export function absolutePath(_path: string | URL, owner: string): string {
  throw unavailable(owner, 'use FakeHandler');
}

export function readBytes(_path: string): Uint8Array {
  throw unavailable('Reading a file');
}

export function updateFile(_path: string, _merge: () => string): void {
  throw unavailable('Writing a file');
}

export function insertBeforeEnding(_path: string, _text: string, _ending: string): boolean {
  throw unavailable('Writing a file');
}
