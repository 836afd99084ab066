import type { Dialect, Querier } from '@rxrepo/data';

/** Arguments as GraphQL text, by name. Those that are `undefined` are left out. */
export type Arguments = Readonly<Record<string, string | number | undefined>>;

/** Prints arguments without their parentheses. */
export function printArguments(args: Arguments): string {
  return Object.entries(args)
    .flatMap(([name, value]) => (value === undefined ? [] : [`${name}:${value}`]))
    .join(',');
}

/** Splits the arguments of a selected field, as `printArguments` would take them. Those that are `null` are dropped. */
export function parseArguments(text = ''): Readonly<Record<string, string | undefined>> {
  const entries: [string, string][] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of `${text},`.matchAll(/"(?:[^"\\]|\\.)*"|[[\]{},]/g)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (token === ',' && !depth && index > start) {
      const colon = text.indexOf(':', start);
      entries.push([text.slice(start, colon), text.slice(colon + 1, index)]);
      start = index + 1;
    }
  }
  return Object.fromEntries(entries.filter(([, value]) => value !== 'null'));
}

/** `name` the first time that it is asked for, then `name_2`, `name_3` and so on. */
function fresh(taken: Map<string, number>, name: string): string {
  const count = (taken.get(name) ?? 0) + 1;
  taken.set(name, count);
  return count === 1 ? name : `${name}_${count}`;
}

/** Collects the root fields and variables of one operation. */
export class OperationBuilder {
  readonly #head: string;
  readonly #declarations: string[] = [];
  readonly #fields: string[] = [];
  readonly #values: Dialect.Row = {};
  readonly #variableNames = new Map<string, number>();
  readonly #fieldNames = new Map<string, number>();

  /** Starts an operation. Logs show its `name`, so let that include the model: `findAllAlbum`. */
  constructor(type: Querier.Type, name: string) {
    this.#head = `${type} ${name}`;
  }

  /** Declares a variable and gives the text that refers to it. Without a value there is no variable. */
  variable(name: string, type: string, value: unknown): string | undefined {
    if (value === undefined) return undefined;
    const unique = fresh(this.#variableNames, name);
    this.#declarations.push(`$${unique}:${type}`);
    this.#values[unique] = value;
    return `$${unique}`;
  }

  /**
   * Adds a root field and gives its key in the reply, which is an alias if the field was added before.
   *
   * @param args - GraphQL text by name, usually from `variable`. Those that are `undefined` are left out.
   * @param selection - What to fetch inside the field, braces included.
   */
  field(name: string, args: Arguments, selection = ''): string {
    const key = fresh(this.#fieldNames, name);
    const text = printArguments(args);
    this.#fields.push(`${key === name ? '' : `${key}:`}${name}${text && `(${text})`}${selection}`);
    return key;
  }

  /** The document and its variables. */
  step(): Dialect.Step {
    const declared = this.#declarations.join(',');
    return {
      operation: `${this.#head}${declared && `(${declared})`}{${this.#fields.join(' ')}}`,
      variables: this.#values,
    };
  }
}
