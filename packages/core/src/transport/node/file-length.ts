import type { ReadStream, Stats } from 'node:fs';

/** The kernel generates these files as they are read, so their sizes mean nothing. */
const VIRTUAL_FILE = /^\/(?:proc|sys)\//;

type FileStream = ReadStream & { fd: number | null; start?: number; end: number };

/**
 * How many bytes a stream from `fs.createReadStream` will give; undefined for any other, and where it cannot be known.
 * The stream is then held to that length, in case the file grows.
 */
export async function fileLength(source: object): Promise<number | undefined> {
  const fs = process.getBuiltinModule('node:fs');
  if (!(source instanceof fs.ReadStream)) return undefined;
  const stream = source as FileStream;
  // Decoding can change the count.
  if (stream.readableEncoding || VIRTUAL_FILE.test(String(stream.path))) return undefined;
  if (stream.pending && !stream.destroyed)
    await new Promise<void>((resolve) =>
      stream
        .once('ready', resolve)
        .once('error', () => resolve())
        .once('close', resolve),
    );

  // By descriptor, since the path may have been removed or replaced. A failure shows when the stream is read.
  const { fd, start = 0 } = stream;
  if (typeof fd !== 'number') return undefined;
  const stats = await new Promise<Stats | undefined>((resolve) => fs.fstat(fd, (_error, found) => resolve(found)));
  if (!stats?.isFile() || !(await hasTrueSize(fd, stats))) return undefined;
  // A descriptor that the caller opened may stand anywhere in its file, and `end` then counts from there.
  const skipped = stream.path === undefined && stream.start === undefined ? await positionOf(fd) : 0;
  if (skipped === undefined || stream.readableDidRead) return undefined;
  const length = Math.max(0, Math.min(stats.size - skipped, stream.end + 1) - start);
  stream.end = start + length - 1;
  return length;
}

/** A link or a descriptor can lead to a virtual file too. That has no blocks, and does not end where its size says. */
async function hasTrueSize(fd: number, { blocks, size }: Stats): Promise<boolean> {
  if (blocks > 0) return true;
  const last = Math.max(0, size - 1);
  return await new Promise((resolve) =>
    process
      .getBuiltinModule('node:fs')
      .read(fd, Buffer.alloc(2), 0, 2, last, (error, count) => resolve(!error && count === size - last)),
  );
}

/** The descriptor's position in its file. Node has no `lseek`, so it is known only on Linux. */
async function positionOf(fd: number): Promise<number | undefined> {
  const { readFile } = process.getBuiltinModule('node:fs').promises;
  const position = /^pos:\s*(\d+)/.exec(await readFile(`/proc/self/fdinfo/${fd}`, 'latin1').catch(() => ''))?.[1];
  return position === undefined ? undefined : Number(position);
}
