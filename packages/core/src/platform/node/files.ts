import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isBuiltIn } from '../../errors/built-ins.js';
import { text } from '../../message/options/checks.js';
import type { Target } from '../../middleware/sink/target.js';
import { WritableTarget } from '../../middleware/sink/writable-target.js';
import type { Writable } from '../types.js';

export { insertBeforeEnding, readBytes, updateFile } from '../../cookies/private-file.js';
export { openPath } from '../../middleware/sink/file-target.js';

export function openWritable(sink: Writable): Target {
  return new WritableTarget(sink);
}

/** `owner` names the class that was given the path. */
export function absolutePath(path: string | URL, owner: string): string {
  return isBuiltIn(path, 'URL') ? fileURLToPath(path.href) : resolve(text(path, `${owner}'s path`));
}
