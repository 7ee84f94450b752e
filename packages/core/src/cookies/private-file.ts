import { randomBytes } from 'node:crypto';
import {
  closeSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../errors/transfer-error.js';
import { followLinks } from '../platform/node/follow-links.js';
import { lockFile } from './file-lock.js';

const LONGEST_WAIT_MS = 30_000;

/** What follows the file's name in that of a temporary file. Release 0.1.0 puts no process id there. */
const TEMPORARY = /^\.(?:(\d+)-)?[\da-f]{12}\.tmp$/;

/** Release 0.1.0 takes no lock, so one of its temporary files may be in use until it is this old. */
const ABANDONED_MS = 60_000;

/** A missing file reads as empty. */
export function readBytes(path: string): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return new Uint8Array();
  // A device would read as empty, and then be replaced.
  if (!stats.isFile()) throw new Error('it is not a regular file');
  return readFileSync(path);
}

/**
 * Replaces the file with what `merge` returns, provided that no other process has replaced it since `merge` was
 * called; otherwise calls it again. A reader, or a crash, finds the old file or the new one and never a part. Only the
 * owner can read it.
 */
export function updateFile(path: string, merge: () => string): void {
  const target = followLinks(path);
  mkdirSync(dirname(target), { recursive: true, mode: 0o700 });
  const deadline = performance.now() + LONGEST_WAIT_MS;
  for (let replaced = false; !replaced; ) {
    const release = lockFile(target, deadline, () => hasLiveWriter(target));
    try {
      replaced = replace(target, merge);
    } finally {
      release();
    }
  }
}

/** Adds text in one write, under the same lock, if the file has this ending. Its cost does not grow with the file. */
export function insertBeforeEnding(path: string, text: string, ending: string): boolean {
  const target = followLinks(path);
  if (!statSync(target, { throwIfNoEntry: false })?.isFile()) return false;
  const release = lockFile(target, performance.now() + LONGEST_WAIT_MS, () => hasLiveWriter(target));
  let descriptor: number | undefined;
  try {
    descriptor = openSync(target, 'r+');
    const found = Buffer.alloc(ending.length);
    const at = Math.max(0, fstatSync(descriptor).size - ending.length);
    readSync(descriptor, found, 0, found.length, at);
    if (String(found) !== ending) return false;
    const bytes = Buffer.from(text + ending);
    if (writeSync(descriptor, bytes, 0, bytes.length, at) === bytes.length) return true;
    // The disk is full. The file goes back to what it was.
    ftruncateSync(descriptor, at);
    writeSync(descriptor, ending, at);
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
    release();
  }
}

function hasLiveWriter(target: string): boolean {
  return temporariesOf(target).some(({ pid }) => isAlive(pid));
}

/**
 * Each writer makes its own temporary file, removes all others, and only then reads. That clears up after a killed
 * process. It also means that a writer whose lock was taken over has nothing left to rename, and returns false, so it
 * cannot overwrite a save that it has not seen.
 */
function replace(target: string, merge: () => string): boolean {
  const temporary = `${target}.${process.pid}-${randomBytes(6).toString('hex')}.tmp`;
  const descriptor = openSync(temporary, 'wx', 0o600);
  try {
    try {
      for (const { path, pid } of temporariesOf(target)) {
        if (basename(path) !== basename(temporary) && (pid || isAbandoned(path))) rmSync(path, { force: true });
      }
      writeFileSync(descriptor, merge());
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
    return true;
  } catch (error) {
    rmSync(temporary, { force: true });
    if (codeOf(error) === 'ENOENT') return false;
    throw error;
  }
}

function temporariesOf(target: string): { path: string; pid: number }[] {
  const [folder, name] = [dirname(target), basename(target)];
  return readdirSync(folder).flatMap((entry) => {
    const match = entry.startsWith(name) && TEMPORARY.exec(entry.slice(name.length));
    return match ? [{ path: join(folder, entry), pid: Number(match[1] ?? 0) }] : [];
  });
}

function isAbandoned(path: string): boolean {
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > ABANDONED_MS;
}

function isAlive(pid: number): boolean {
  try {
    // Signal 0 is not sent: it only asks whether the process exists.
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
