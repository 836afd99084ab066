import { readFile } from 'node:fs/promises';
import { shown } from './connection.js';

/** UTF-16 shows in a byte-order mark, or else in the zero byte of a first character that is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file in UTF-8 or UTF-16, without byte-order marks at its start. */
export async function readText(path: string): Promise<string> {
  const bytes = await readFile(path).catch(({ code }: NodeJS.ErrnoException) => {
    if (code === 'EISDIR') throw new Error(`${shown(path)} is a folder. Give a file.`);
    if (code !== 'ENOENT') throw new Error(`${shown(path)} cannot be read (${code}). Check the path and its rights.`);
    throw new Error(`There is no file ${shown(path)}. Check the path; a URL starts with http:// or https://.`);
  });
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes).replace(/^\uFEFF+/, '');
  } catch (error) {
    // A file does not say which legacy code page it is in.
    throw new Error(`${shown(path)} is not text in UTF-8 or UTF-16. Save it as UTF-8.`, { cause: error });
  }
}
