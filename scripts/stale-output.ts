import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ENTRIES, JOINED } from './join-modules.js';

/** Removes from `dist` and `dist/cjs` what was compiled from a file that is gone. tsc would leave it, to be packed. */
export function removeStaleOutput(folder: string): void {
  const dist = join(folder, 'dist');
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    const [top, ...below] = file.split(sep);
    if (top === JOINED || top === ENTRIES) continue;
    const [, stem, letter] = /^(.+?)\.(?:d\.)?(c?)[jt]s$/.exec(top === 'cjs' ? join(...below) : file) ?? [];
    if (stem && !existsSync(join(folder, 'src', `${stem}.${letter}ts`))) rmSync(join(dist, file), { force: true });
  }
}
