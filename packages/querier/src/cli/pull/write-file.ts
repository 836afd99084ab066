import { randomUUID } from 'node:crypto';
import { chmod, link, lstat, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

function inTheWay(path: string): Error {
  return new Error(`${path} exists. Add --force to replace it, or choose another --out.`);
}

/** Fails if {@link writeFile} would, for what is at `path` now. */
export async function assertWritable(path: string, force: boolean): Promise<void> {
  const target = await stat(path).catch(() => undefined);
  if (target && !target.isFile()) throw new Error(`${path} is not a file. Give --out the path of a file.`);
  if (!force && (await lstat(path).catch(() => undefined))) throw inTheWay(path);
}

async function place(draft: string, path: string, force: boolean): Promise<void> {
  if (force) {
    const old = await stat(path).catch(() => undefined);
    if (old) await chmod(draft, old.mode);
    return rename(draft, path);
  }
  // Unlike a rename, a link fails if a file has appeared meanwhile. Not every file system has links.
  await link(draft, path).catch(async () => {
    await assertWritable(path, false);
    await rename(draft, path);
  });
}

/** Writes a file whole or not at all, and replaces one only if `force` is set. */
export async function writeFile(path: string, text: string, force: boolean): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.rxrepo-${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(target), { recursive: true });
    const file = await open(draft, 'wx');
    try {
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await place(draft, target, force);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new Error(`${path} cannot be written (${code}). Check its folder, or choose another --out.`, {
      cause: error,
    });
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}
