// Reads ChinookData.json: an array for each table, with PascalCase columns and "" for NULL.
import { readFile } from 'node:fs/promises';
import type { Model } from '@rxrepo/data';
import { createSchema } from '@rxrepo/querier/local';
import { models, type Data } from './models.js';

/** UTF-16 shows in a byte-order mark or, since JSON starts with ASCII, in a zero byte. The decoder drops the mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error('The file is neither UTF-8 nor UTF-16. Save it as UTF-8.');
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`The file is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}

/** `{ AlbumId, Title, ArtistId }` becomes `{ id, title, artistId }`. */
function convert({ type, fields, keyFields }: Model.Type, source: unknown, index: number): Data[string][number] {
  if (typeof source !== 'object' || !source) throw new Error(`${type}.${index}: Expected an object.`);
  const row: Data[string][number] = Object.fromEntries(
    Object.entries(source).map(([column, value]) => [
      column === `${type}Id` ? 'id' : column.charAt(0).toLowerCase() + column.slice(1),
      value === '' ? null : value,
    ]),
  );
  for (const field of fields.values()) {
    if ((field.required || keyFields.includes(field)) && (row[field.name] ?? null) === null) {
      throw new Error(`${type}.${index}.${field.name}: The row has no value for this column.`);
    }
  }
  return row;
}

/** The rows in a file. Any fault in it is an error whose message names the file and the cause. */
export async function readChinook(path: string): Promise<Data> {
  try {
    const tables = parse(decode(await readFile(path))) as Record<string, unknown> | null;
    const data: Data = {};
    for (const model of models) {
      const rows = tables?.[model.type];
      if (!Array.isArray(rows)) throw new Error(`The file has no array "${model.type}". Expected ChinookData.json.`);
      data[model.type] = rows.map((row, index) => convert(model, row, index));
    }
    // Seeding checks every value and identifier, whichever server the rows are meant for.
    createSchema(models, { data });
    return data;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const problem = code === 'ENOENT' ? 'No such file.' : code === 'EISDIR' ? 'This is a folder, not a file.' : message;
    throw new Error(`${path}: ${problem}`, { cause });
  }
}
