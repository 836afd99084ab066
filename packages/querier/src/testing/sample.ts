import type { Field, Model } from '@rxrepo/data';
import { skip, type Context } from './case.js';
import type { Page } from './client.js';
import { canonical, expectEqual, expectRows, show } from './expect.js';
import { columnsOf, isOrdered, isRelation, isText, keysOf, type Relation } from './fields.js';
import { passes, type Conditions, type Subject } from './oracle.js';
import { identitiesOf, identityOf, type Row } from './row.js';
import type { Table } from './server.js';

/** A value of a field, in a form that `<` and `===` get right. */
export function comparable({ kind, scalar }: Field, value: unknown): unknown {
  if (value instanceof Date) return value.getTime();
  if (kind === 'custom') return canonical(value);
  return typeof value === 'string' && /^uuid$/i.test(scalar ?? '') ? value.toLowerCase() : value;
}

/** The sign of the order of two values that are not null, or `undefined` if it is up to the server. */
export function orderOf(model: Model.Type, field: Field, left: unknown, right: unknown): number | undefined {
  const [a, b] = [comparable(field, left) as string, comparable(field, right) as string];
  if (a === b) return 0;
  if (field.kind !== 'boolean' && !isOrdered(model, field)) return undefined;
  if (field.kind === 'string') {
    // Collations agree on text that first differs in two small letters.
    let at = 0;
    while (a[at] === b[at]) at++;
    if (!/^[a-z]{2}$/.test(a.charAt(at) + b.charAt(at))) return undefined;
  }
  return a < b ? -1 : a > b ? 1 : undefined;
}

/** The rows that a read is judged by: the unfiltered table of a model, and those of some of its relations. */
export class Sample {
  readonly rows: readonly Row[];

  private constructor(
    private readonly context: Context,
    readonly model: Model.Type,
    private readonly tables: ReadonlyMap<Model.Type, Table>,
  ) {
    this.rows = [...tables.get(model)!.values()];
  }

  /** Seeds the models and reads their tables. Without rows, the case ends. */
  static async of(context: Context, model: Model.Type, ...others: Model.Type[]): Promise<Sample> {
    const tables = new Map<Model.Type, Table>();
    for (const each of [model, ...others]) await context.factories.of(each).seed();
    for (const each of [model, ...others]) tables.set(each, await context.server.table(each));
    if (tables.get(model)!.size) return new Sample(context, model, tables);
    const recipe = await context.factories.of(model).learn();
    return skip(
      `${model.type} has no rows${recipe instanceof Error ? `, and none could be made. ${recipe.message}` : '.'}`,
    );
  }

  /** The rows that a relation of a row leads to. */
  related(row: Row, { name, target, inverse }: Relation): Row[] {
    const table = this.tables.get(target)!;
    if (inverse) return [...table.values()].filter(({ data }) => data[inverse.name] === row.identity);
    if (row.data[name] === undefined) skip(`${row.model.type}.${name} cannot be read with its table.`);
    return [row.data[name]].flat().flatMap((identity) => table.get(identity as string) ?? []);
  }

  /** The fields along a path. */
  fieldsAt(path: readonly string[]): Field[] {
    let fields = this.model.fields;
    return path.map((name) => {
      const field = fields.get(name)!;
      fields = field.fields!;
      return field;
    });
  }

  /** The values at a path: one for each way through its lists, and null behind a missing row. */
  valuesAt(row: Row | undefined, [field, ...rest]: readonly Field[]): unknown[] {
    if (!isRelation(field!)) return [row?.values[field!.name] ?? null];
    const related = row ? this.related(row, field) : [];
    return (field.kind === 'one' ? [related[0]] : related).flatMap((other) => this.valuesAt(other, rest));
  }

  /** The distinct values at a path, in order. If the suite wrote some, only those, since it knows them to the last digit. */
  probes(dotted: string): unknown[] {
    const path = this.fieldsAt(dotted.split('.'));
    const field = path.at(-1)!;
    const distinct = new Map<unknown, unknown>();
    for (const row of this.rows) {
      for (const value of this.valuesAt(row, path)) if (value !== null) distinct.set(comparable(field, value), value);
    }
    const all = [...distinct].sort(([a], [b]) => ((a as number) < (b as number) ? -1 : 1)).map(([, value]) => value);
    const owner = path.at(-2)?.target ?? this.model;
    const { kept } = this.context.factories.of(owner);
    const sent = new Set(kept.filter((row) => field.name in row.sent).map((row) => canonical(row.values[field.name])));
    const own = all.filter((value) => sent.has(canonical(value)));
    const known = field.values ? all.filter((value) => field.values!.includes(value as string)) : all;
    const probes = own.length ? own : known.filter((value) => typeof value !== 'number' || Number.isFinite(value));
    return probes.length ? probes : skip(`No ${this.model.type} has a value in ${dotted}.`);
  }

  /** A value at a path that has others on both sides. */
  middle(dotted: string): unknown {
    const probes = this.probes(dotted);
    return probes[probes.length >> 1];
  }

  matches(filter: Conditions): Row[] {
    const textFields = columnsOf(this.model).flatMap((field) => (isText(field) ? field.name : []));
    const subjectOf = (row: Row): Subject => ({
      textFields,
      valuesAt: (path) => this.valuesAt(row, this.fieldsAt(path)),
      throughMany: (path) => this.fieldsAt(path).some(({ kind }) => kind === 'many'),
      comparable: (path, value) => comparable(this.fieldsAt(path).at(-1)!, value),
    });
    return this.rows.filter((row) => passes(subjectOf(row), filter));
  }

  identitiesIn({ result }: Pick<Page, 'result'>): string[] {
    return result.map((instance) => identityOf(this.model, instance));
  }

  /** Expects a filter to give the oracle's rows. Those that are `open` may come or not. */
  async expectMatches(filter: Conditions, open: (row: Row) => boolean = () => false): Promise<void> {
    const page = await this.context.server.client().findAll(this.model, filter, keysOf(this.model));
    const unjudged = new Set(identitiesOf(this.rows.filter(open)));
    if (unjudged.size === this.rows.length) skip('The result for each row is up to the server.');
    const judged = (identities: string[]): string[] => identities.filter((identity) => !unjudged.has(identity));
    const what = `${this.model.type}.findAll(${show(filter)})`;
    expectRows(what, judged(this.identitiesIn(page)), judged(identitiesOf(this.matches(filter))));
    expectEqual(`The total of ${what}`, page.total, page.result.length);
  }
}
