import type { CrudConfig } from '../../dialects/crud/config.js';
import { ROUND_SIZES } from '../../dialects/crud/listing.js';
import { follow, pathOf, type Answer, type Probe, type Reader, type Row, type Source } from './doubts.js';
import type { Root } from './entities.js';
import { typeNameOf, type Placement, type Slot } from './slots.js';

const sampleSize = 20;

function call(
  reader: Reader,
  source: Source,
  given: readonly Placement[],
  paths: string[],
): ReturnType<Reader['query']> {
  if (!source.isComplete) return Promise.resolve(undefined);
  const bounded: Placement[] = source.limit ? [[source.limit, sampleSize]] : [];
  const usual = [...bounded, ...source.constants].filter(([slot]) => !given.some(([{ path }]) => path === slot.path));
  return reader.query(source.root, [...given, ...usual], paths);
}

function rowsIn(answer: Answer | undefined, source: Source): Row[] | undefined {
  const rows = answer?.at(source.rows).filter((row) => typeof row === 'object' && row !== null) as Row[] | undefined;
  return answer?.errors.length && !rows?.length ? undefined : rows;
}

/** The first rows of a list with what lies at some paths in each, or `undefined` if that is refused. */
export async function readPaths(
  reader: Reader,
  source: Source,
  paths: readonly string[],
  ...given: Placement[]
): Promise<Row[] | undefined> {
  return rowsIn(
    await call(
      reader,
      source,
      given,
      paths.map((path) => pathOf(source.rows, path)),
    ),
    source,
  );
}

/** The first rows of a list under some arguments, or `undefined` if it is refused. */
function read(reader: Reader, source: Source, ...given: Placement[]): Promise<Row[] | undefined> {
  return readPaths(reader, source, source.columns, ...given);
}

async function valuesOf(reader: Reader, source: Source, column: string, ...given: Placement[]): Promise<unknown[]> {
  const rows = (await read(reader, source, ...given)) ?? [];
  return rows.map((row) => row[column]).filter((value) => value != null);
}

/** Some values of a column, none of them null. */
export function sampleOf(source: Source, column: string): Probe<unknown[]> {
  return async (reader) => {
    const values = await valuesOf(reader, source, column);
    return values.length ? values : undefined;
  };
}

/** The number of the first page. A server that counts from 1 refuses page 0, gives nothing, or takes it for page 1. */
export function firstPageOf(source: Source, page: Slot): Probe<0 | 1> {
  return async (reader) => {
    const one: Placement[] = source.limit ? [[source.limit, 1]] : [];
    const zero = await read(reader, source, [page, 0], ...one);
    const first = await read(reader, source, [page, 1], ...one);
    if (!first) return undefined;
    if (!zero) return 1;
    if (!zero.length) return first.length ? 1 : undefined;
    if (JSON.stringify(zero) === JSON.stringify(first)) return 1;
    // Page 0 may also be a slice from the end, so it must be what comes without a page.
    const start = page.required ? zero : await read(reader, source, ...one);
    return JSON.stringify(start?.[0]) === JSON.stringify(zero[0]) ? 0 : 1;
  };
}

/** Whether a length is likelier a cap than chance, among the lengths of some lists that cannot tell if they go on. */
function looksCapped(length: number, lengths: readonly number[], { fallback }: Slot): boolean {
  const isUsual = ROUND_SIZES.includes(length) || (length === fallback && length > 10);
  const isShared = lengths.filter((other) => other === length).length > 1;
  const varies = lengths.some((other) => other > 0 && other < length);
  return length === 50 || length === 100 || (isUsual && isShared && varies);
}

/**
 * The most rows that a list gives at once: where it refuses more, or cuts a page that has a sequel. `Infinity` if it
 * takes what the dialect asks for at first.
 *
 * @param pages - Whether the list can be asked for the rest.
 * @param relation - The `many` of the source's rows that is meant, in place of the source, with its limit.
 */
export function capOf(
  source: Source,
  { rows, total, more }: CrudConfig.Members,
  pages: boolean,
  relation?: { readonly name: string; readonly limit: Slot },
): Probe<number> {
  const own = [pathOf(rows, '__typename'), ...[total, more].filter((path) => path !== undefined)];
  const first = pages ? 100 : 1000;
  return async (reader) => {
    for (let size: number | undefined = first; size;) {
      const at = relation ? pathOf(source.rows, `${relation.name}(${relation.limit.name}:${size})`) : '';
      const answer = await call(
        reader,
        source,
        relation ? [] : [[source.limit!, size]],
        own.map((path) => pathOf(at, path)),
      );
      if (!answer || (relation && !answer.errors.length && !answer.at(source.rows).length)) return undefined;
      if (answer.errors.length) {
        if (answer.errors.some(({ message }) => /auth|forbidden|allowed to|permission|denied/i.test(message)))
          return undefined;
        const named = answer.errors[0]!.message.match(/\d+/g)?.map(Number) ?? [];
        const tried: number = size;
        size = [...named.sort((a, b) => b - a).filter((most) => most > 1), 100, 50, 20, 10].find(
          (most) => most < tried,
        );
        continue;
      }
      const lists = relation ? answer.at(source.rows).map((row) => (row as Row)[relation.name]) : [answer.value];
      const lengths = lists.map((list) => follow(list, rows ?? '').length);
      const cut = lists.map((list, at) => {
        const length = lengths[at]!;
        const [sign] = follow(list, more ?? total ?? '');
        const goesOn =
          (more ?? total)
            ? sign === true || (!more && Number(sign) > length)
            : !pages && looksCapped(length, lengths, relation?.limit ?? source.limit!);
        return { length, goesOn };
      });
      const longest = cut.sort((a, b) => b.length - a.length)[0];
      if (longest?.goesOn && longest.length && longest.length < size) return longest.length;
      if (
        !pages &&
        !(more ?? total) &&
        longest?.length !== size &&
        ROUND_SIZES.includes(longest?.length ?? 0) &&
        size === first
      )
        return undefined;
      return size === first ? Infinity : size;
    }
    return undefined;
  };
}

/** The most members that some rows give of a `many` that cannot page. */
export function longestOf(source: Source, { rows }: CrudConfig.Members, name: string, limit: Slot): Probe<number> {
  return async (reader) => {
    const owners = (await readPaths(reader, source, [pathOf(`${name}(${limit.name}:1000)`, rows, '__typename')])) ?? [];
    return Math.max(0, ...owners.map((row) => follow(row[name], rows ?? '').length)) || undefined;
  };
}

/** Whether a number beside the rows counts all matches, and not only those of the page. */
export function countsAll(source: Source, total: string): Probe<boolean> {
  return async (reader) => {
    const counts: unknown[] = [];
    for (const size of [1, 2])
      counts.push((await call(reader, source, [[source.limit!, size]], [total]))?.at(total)[0]);
    return Number(counts[1]) > 1 ? counts[0] === counts[1] : undefined;
  };
}

/** What a slot does with a text. `other` is anything that a condition cannot use. */
export type TextMatch = 'eq' | 'icontains' | 'ilike' | 'other';

function swapCase(text: string): string {
  return text.replace(/[a-z]/gi, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
}

/** How a slot matches the text of a column. */
export function textMatchOf(source: Source, column: string, slot: Slot, ...also: Placement[]): Probe<TextMatch> {
  return async (reader) => {
    const texts = (await valuesOf(reader, source, column)).map(String);
    const text = texts.find((value) => /^[^%_\\]+$/.test(value) && /^.+[a-z][a-z\d]/i.test(value));
    if (text === undefined) return undefined;
    const matches = async (value: string): Promise<string[]> =>
      (await valuesOf(reader, source, column, [slot, value], ...also)).map(String);
    const finds = async (value: string): Promise<boolean> => (await matches(value)).includes(text);

    const part = text.slice(1, 40);
    const swapped = swapCase(part);
    const holdPart = (found: string[]): boolean =>
      found.includes(text) && found.every((value) => value.toLowerCase().includes(part.toLowerCase()));
    const masked = (mask: string): string => swapped.replace(/[a-z]/i, mask);
    if (holdPart(await matches(swapped))) {
      if (await finds(masked('.'))) return 'other';
      return (await finds(masked('_'))) ? 'ilike' : 'icontains';
    }
    if (holdPart(await matches(`%${swapped}%`))) return 'ilike';
    const equal = await matches(text);
    if (!equal.length || equal.some((value) => value !== text)) return 'other';
    return (await finds(text.slice(0, -1))) || (await finds(swapCase(text))) ? 'other' : 'eq';
  };
}

/** Whether a bound lets the rows through that lie exactly on it. */
export function includesBound(source: Source, column: string, slot: Slot): Probe<boolean> {
  return async (reader) => {
    const [value, ...later] = await valuesOf(reader, source, column);
    if (value === undefined) return undefined;
    const rows = await read(reader, source, [slot, value as CrudConfig.Template]);
    if (rows?.some((row) => row[column] === value)) return true;
    // A full page proves it too if it has a row that came later before, since the order is then the same.
    return rows && (rows.length < sampleSize || later.includes(rows[0]![column])) ? false : undefined;
  };
}

/** Whether `null` in a slot selects just the rows in which a column is null, or just the others. */
export function testsNull(source: Source, column: string, isNull: boolean, slot: Slot): Probe<boolean> {
  return async (reader) => {
    const fits = (row: Row): boolean => (row[column] == null) === isNull;
    const all = await read(reader, source);
    if (!all?.length) return undefined;
    const rows = await read(reader, source, [slot, null]);
    if (!rows || !rows.every(fits) || (!rows.length && all.some(fits))) return false;
    return rows.length > 0 && !all.every(fits) ? true : undefined;
  };
}

/** Whether `null` in a slot that compares a column lifts the slot's default, so that rows with that value come, and others too. */
export function liftsDefault(source: Source, column: string, slot: Slot): Probe<true> {
  return async (reader) => {
    const values = await valuesOf(reader, source, column, [slot, null]);
    return new Set(values.map((value) => [slot.fallback].flat().includes(value))).size > 1 || undefined;
  };
}

/** Which of some spellings of a sort key the server follows in both directions, or -1 if none. */
export function sortSpellingOf(
  source: Source,
  spellings: readonly ((column: string, descending: boolean) => Placement[])[],
): Probe<number> {
  return async (reader) => {
    const rows = (await read(reader, source)) ?? [];
    const varies = (column: string): boolean =>
      rows.every((row) => /^(number|string)$/.test(typeof row[column])) &&
      rows.some((row) => row[column] !== rows[0]![column]);
    // The identifier comes first among the columns, and is the one that a server is least likely to sort by.
    const columns = [...source.columns.slice(1), source.columns[0]!].filter(varies).slice(0, 2);
    for (const column of columns) {
      for (const [at, spell] of spellings.entries()) {
        const [last] = await valuesOf(reader, source, column, ...spell(column, true));
        const [first] = last === undefined ? [] : await valuesOf(reader, source, column, ...spell(column, false));
        const rises =
          typeof first === 'number'
            ? first < Number(last)
            : String(first).localeCompare(String(last), 'en', { numeric: true }) < 0;
        if (first !== undefined && rises) return at;
      }
    }
    return undefined;
  };
}

/** Whether a list takes some arguments without an error. */
export function accepts(source: Source, given: readonly Placement[]): Probe<boolean> {
  return async (reader) =>
    (await read(reader, source)) ? (await read(reader, source, ...given)) !== undefined : undefined;
}

/** An identifier that no row is likely to have, in the form of one that a row has. */
function absentLike(sample: unknown, slot: Slot): string | number {
  const text = typeof sample === 'string' ? sample : '';
  if (/^(Int|Float)$/.test(typeNameOf(slot))) return 2 ** 31 - 1;
  if (/uuid/i.test(typeNameOf(slot)) || /^[\da-f-]{36}$/i.test(text)) return '00000000-0000-4000-8000-000000000000';
  if (/^[\da-f]{24}$/.test(text)) return '0'.repeat(24);
  const decoded = Buffer.from(text, 'base64').toString();
  if (/^\w+:\d+$/.test(decoded)) return Buffer.from(decoded.replace(/\d+$/, '2147483647')).toString('base64');
  return /\d$/.test(text) ? text.replace(/\d+$/, '2147483647') : '2147483647';
}

const notFound = /not[ _-]?found|does ?n.t exist|no such|could ?n.t find|cannot find|unknown|^no \w+|^404$/i;

/** How a find answers for a row that is not there: with `null`, or with an error that says so. */
export function missingOf(
  find: Root,
  key: readonly Placement[],
  source: Source | undefined,
): Probe<{ code?: string; message?: string }> {
  return async (reader) => {
    const [sample] = source ? await valuesOf(reader, source, source.columns[0]!) : [];
    const placements = key.map(([slot, template]): Placement => [
      slot,
      slot.leaf ? absentLike(sample, slot) : template,
    ]);
    const answer = await reader.query(find, placements, ['__typename']);
    if (!answer) return undefined;
    const [error] = answer.errors;
    if (!error) return {};
    if (typeof error.code === 'string' && notFound.test(error.code)) return { code: error.code };
    if (!notFound.test(error.message) || error.message.length > 200) return undefined;
    const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/[<>]/g, '.');
    const parts = error.message.split(
      new RegExp(placements.map(([, value]) => escape(JSON.stringify(value).replaceAll('"', ''))).join('|')),
    );
    return { message: `^${parts.map(escape).join('.*')}$` };
  };
}
