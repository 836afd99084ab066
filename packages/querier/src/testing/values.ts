import type { Field, Model } from '@rxrepo/data';
import { canonical } from './expect.js';
import { columnsOf, formOf, isProse, isRelation, isServers, mayRefer } from './fields.js';
import type { Table } from './server.js';

/** The user's values for the fields of one model. */
export type Given = Readonly<Record<string, (n: number) => unknown>>;

/** The value of each kind that careless code takes for none. */
export const FALSY: Partial<Record<Field['kind'], unknown>> = {
  string: '',
  int: 0,
  number: 0,
  decimal: 0,
  bigint: 0n,
  boolean: false,
  array: [],
};

const DAY = 864e5;

/** Short, so that it fits narrow columns, and in letters that every collation sorts alike. */
const word = (n: number): string => `qz${n.toString(26).padStart(3, '0').replace(/./g, letterOf)}`;

const letterOf = (digit: string): string => String.fromCharCode(97 + parseInt(digit, 26));

const instantOf = (n: number): Date => new Date(Date.UTC(2021, 1, 20, 23, 30, 15) + n * DAY);

function textsFor(field: Field, n: number): string[] {
  const texts = {
    word: word(n),
    email: `${word(n)}@example.com`,
    url: `https://example.com/${word(n)}`,
    uuid: `c0ffee00-0000-4000-8000-${n.toString(16).padStart(12, '0')}`,
    instant: instantOf(n).toISOString(),
    day: instantOf(n).toISOString().slice(0, 10),
  };
  return [texts[formOf(field) ?? 'word'], ...Object.values(texts)];
}

/** Values that may fit a field, the likeliest first. Another `n` gives others, if the type has enough. */
function guesses(field: Field, n: number, depth = 0): unknown[] {
  const inner = (member: Field, step = 0): unknown => guesses(member, n + step, depth + 1)[0];
  switch (field.kind) {
    case 'string':
      return textsFor(field, n);
    // Numbers cross from one digit to two, where text would sort otherwise. Halves are exact in binary.
    case 'int':
      return [n + 7, n + 2000, (n % 5) + 1];
    case 'bigint':
      return [BigInt(n + 7)];
    case 'number':
    case 'decimal':
      return [n / 2 + 8.5, 1 / 2 ** ((n % 2) + 1)];
    case 'boolean':
      return [n % 2 === 0];
    case 'date':
      return [instantOf(n)];
    case 'day':
      return [instantOf(n).toISOString().slice(0, 10)];
    case 'enum':
      return [field.values![n % field.values!.length]];
    case 'json':
      return [{ n, list: [1, null, { text: 'a"b' }] }];
    case 'array':
      return [[inner(field.item!), inner(field.item!, 1)]];
    case 'custom':
      return [textsFor(field, n)[0], n + 7, instantOf(n)];
    default: {
      if (depth > 2) return [];
      const members = [...field.fields!.values()].filter((each) => !each.generated && !each.transient);
      const shape = Object.fromEntries(
        members.map((each) => [each.name, isRelation(each) ? null : (inner(each) ?? null)]),
      );
      return [field.kind === 'many' ? [shape] : shape];
    }
  }
}

/** Makes values for the columns of one model. None repeats or is in the table already, since any column may be unique. */
export class Values {
  private readonly counts = new Map<Field, number>();
  private readonly taken = new Map<Field, Set<string>>();
  private readonly left = new Map<Field, boolean>();

  constructor(
    private readonly model: Model.Type,
    private readonly given: Given,
  ) {}

  /** Keeps clear of the values that some rows have. */
  avoid(table: Table): void {
    for (const field of columnsOf(this.model)) {
      this.taken.set(field, new Set(Array.from(table.values(), ({ values }) => canonical(values[field.name]))));
    }
  }

  isGiven(field: Field): boolean {
    return Object.hasOwn(this.given, field.name);
  }

  /** Whether the server sets a field, by the look of it or because the user says so. */
  isServers(field: Field): boolean {
    if (isServers(field) || !this.isGiven(field)) return isServers(field);
    if (!this.left.has(field)) this.left.set(field, this.given[field.name]!(this.count(field)) === undefined);
    return this.left.get(field)!;
  }

  /** Whether a server that knows only the field's type would take its values. */
  isSure(field: Field): boolean {
    const { kind, item } = field;
    if (this.isGiven(field)) return true;
    if (item) return this.isSure(item);
    return kind !== 'custom' && !mayRefer(field) && (kind !== 'string' || isProse(this.model, field));
  }

  /** Whether the model's own rules take a value. */
  fits(field: Field, value: unknown): boolean {
    return !this.model.check({ [field.name]: value }).some(({ path }) => path.split('.')[0] === field.name);
  }

  /** The next value, or `undefined` if the suite knows none that fits. */
  next(field: Field): unknown {
    if (this.isGiven(field)) return this.given[field.name]!(this.count(field));
    // Each run of five is shuffled, and differently for each field, so that no two columns or ids rise together.
    const [count, column] = [this.count(field), [...this.model.fields.values()].indexOf(field)];
    const first = count - (count % 5) + ((count * (2 + (column % 2)) + column) % 5);
    const taken = this.taken.get(field)!;
    for (let n = first; ; n += 25) {
      const value = guesses(field, n).find((guess) => this.fits(field, guess));
      const exhausted = ['boolean', 'enum'].includes(field.kind) || n > first + 25 * taken.size;
      if (value !== undefined && taken.has(canonical(value)) && !exhausted) continue;
      taken.add(canonical(value));
      return value;
    }
  }

  private count(field: Field): number {
    const count = this.counts.get(field) ?? 0;
    this.counts.set(field, count + 1);
    return count;
  }
}
