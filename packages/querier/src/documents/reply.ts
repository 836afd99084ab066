import { DecodeError, type Dialect } from '@rxrepo/data';
import { valueGraph, type Plan, type RelationPlan, type RowPlan, type ValuePlan } from './plan.js';
import { toWire } from './spelling.js';

type Row = Dialect.Row;

function isObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The values at a path, through any lists on the way. */
function valuesAt(value: unknown, path: readonly string[]): unknown[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesAt(item, path));
  if (!path.length) return [value];
  return valuesAt(isObject(value) ? value[path[0]!] : value === null ? null : undefined, path.slice(1));
}

/** Whether a value is a row of the plan's model, and not null or another member of a union. */
function isRowOf({ typeName }: RowPlan, value: unknown): value is Row {
  return isObject(value) && (typeName === undefined || value.__typename === typeName);
}

/** A value under wire names, with only the members that the model has. */
function pick(values: readonly ValuePlan[], source: unknown): unknown {
  if (Array.isArray(source)) return source.map((item) => pick(values, item));
  if (!isObject(source)) return source;
  const present = values.filter(({ key }) => source[key] !== undefined);
  return Object.fromEntries(
    present.map(({ key, field, members }) => [field.wire, members ? pick(members, source[key]) : source[key]]),
  );
}

/** Turns the rows in a reply into wire rows. */
class RowReader {
  /** The rows that no parent brings in. */
  readonly unlinked = new Map<RowPlan, Row[]>();

  constructor(
    private readonly name: string,
    private readonly dialect: Dialect,
  ) {}

  read(plan: RowPlan, sources: readonly Row[]): Row[] {
    if (!sources.length) return [];
    const { model, values, relations } = plan;
    this.check(plan, sources);
    const picked = sources.map((source) => pick(values, source) as Row);
    const rows = toWire(this.dialect, model, valueGraph(values), picked);
    for (const relation of relations) this.link(relation, sources, rows);
    return rows;
  }

  private check({ model, label, values }: RowPlan, sources: readonly Row[]): void {
    const fail = (problem: string): never => {
      throw new DecodeError(`${this.name}: ${label} ${problem}`);
    };
    const types = [...new Set(sources.map((source) => source.__typename))];
    if (types.length > 1) fail(`holds ${types.join(' and ')}. Select its rows in a fragment on ${model.type}.`);
    for (const { key, field } of values) {
      if (model.keyFields.includes(field) && sources.some((source) => source[key] == null)) {
        fail(`has a row without ${key}, the identifier of ${model.type}.`);
      }
    }
  }

  /** Reads the related rows of all parents together. */
  private link({ path, field, rows: plan, whole }: RelationPlan, sources: readonly Row[], parents: Row[]): void {
    const found = sources.map((source) => valuesAt(source, path));
    const related = found.map((values) => values.filter((value) => isRowOf(plan, value)));
    const rows = this.read(plan, related.flat());
    let next = 0;
    sources.forEach((source, index) => {
      const members = rows.slice(next, (next += related[index]!.length));
      const isLast = valuesAt(source, [path[0], 'pageInfo', 'hasNextPage'])[0] === false;
      // A value that is absent was skipped by a directive, or failed.
      const isComplete = found[index]!.every((value) => value === null || isRowOf(plan, value));
      if (isComplete && (whole === 'asked' ? isLast : whole)) {
        parents[index]![field.wire] = field.kind === 'many' ? members : (members[0] ?? null);
      } else {
        const known = this.unlinked.get(plan) ?? [];
        for (const member of members) known.push(member);
        this.unlinked.set(plan, known);
      }
    });
  }
}

/** The wire rows in the reply to a document, for each of its plan's entrances. */
export function rowsIn(name: string, dialect: Dialect, { roots, entrances }: Plan, data: Row): Row[][] {
  const reader = new RowReader(name, dialect);
  const lists = roots.map(({ path, rows }) => {
    const sources = valuesAt(data, path).filter((value) => isRowOf(rows, value));
    return reader.read(rows, sources);
  });
  return entrances.map((plan, index) => lists[index] ?? reader.unlinked.get(plan) ?? []);
}

/**
 * A reply with models in place of its rows, and under `$data` the reply itself. A row that was deleted leaves both: with
 * its edge if it is in a list, and otherwise as `null`.
 *
 * @param models - For each root of the plan, the models of its rows in order, with `null` for a deleted one.
 */
export function present({ roots }: Plan, data: Row, models: readonly (readonly (object | null)[])[]): object {
  const byRow = new Map<unknown, object | null>();
  roots.forEach(({ path, rows }, index) => {
    const sources = valuesAt(data, path).filter((value) => isRowOf(rows, value));
    sources.forEach((source, at) => byRow.set(source, models[index]![at] ?? null));
  });
  const isGone = (value: unknown): boolean =>
    byRow.has(value) ? !byRow.get(value) : isObject(value) && byRow.get(value.node) === null;
  const copy = (value: unknown, withModels: boolean): unknown => {
    if (byRow.has(value) && (withModels || isGone(value))) return byRow.get(value);
    if (Array.isArray(value)) return value.filter((item) => !isGone(item)).map((item) => copy(item, withModels));
    if (!isObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner, withModels)]));
  };
  return Object.defineProperty(copy(data, true) as object, '$data', { value: copy(data, false) });
}
