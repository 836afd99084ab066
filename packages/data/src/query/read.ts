import { refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isList, isNil, isObject, isPlain, limit, type Plain } from '../fields/plain.js';
import { identity } from '../fields/stored.js';
import type { Table } from '../fields/table.js';
import { jsonArguments } from './arguments.js';
import { Conditions, combine, pathOf, throughMany } from './condition.js';
import { expressionOf, wirePath } from './expression.js';
import { fieldNamed, planOf, type Plan } from './plan.js';
import type { Condition, FindAllRequest, FindOneRequest, Order, PlainFilter, Row, Test } from './request.js';

/** A checked `findAll` or `findOne`. */
export interface Read {
  readonly table: Table;
  readonly plan: Plan;
  readonly request: FindAllRequest | FindOneRequest;
  /** The same for reads of the same rows, whatever their graphs. */
  readonly key: string;
  /** Whether nothing can match, so that there is no need to ask. */
  readonly empty?: boolean;
  /** Whether a server's own search may decide what matches. */
  readonly searches?: boolean;
  /** The identity that a `findOne` asks for, if it asks for nothing else. */
  readonly identity?: unknown;
  /** The same for all pages of one list. */
  readonly list?: string;
  /** The tables in which any write may change the answer, in ways that only the server knows. */
  readonly dependsOn?: readonly Table[];
}

export function testsIn(condition: Condition | undefined): Test[] {
  if (!condition) return [];
  return condition.kind === 'test'
    ? [condition]
    : condition.kind === 'none'
      ? [condition.test]
      : condition.operands.flatMap(testsIn);
}

/** The paths that decide which rows a read gives, and in what order. */
export function pathsOf({ request }: Read): (readonly FieldInfo[])[] {
  const users = [...testsIn(request.condition), ...(request.kind === 'findAll' ? request.order : [])];
  return users.map(({ path }) => path as FieldInfo[]);
}

/** The tables whose rows decide that: those that the paths lead through, and those that it depends on. */
export function tablesOf(read: Read): Table[] {
  const links = pathsOf(read)
    .flat()
    .filter(({ linked }) => linked);
  return [...new Set([read.table, ...links.map(({ table }) => table!), ...(read.dependsOn ?? [])])];
}

const FILTER_KEYS = ['expression', 'where', 'search', 'sort', 'dir', 'page', 'size', 'args'];

function orderOf(table: Table, { sort, dir }: Plain): Order[] {
  const keys = isList(sort) ? sort : isNil(sort) ? [] : [sort];
  return keys.map((key) => {
    const given = isPlain(key) ? key : { path: key };
    const path = pathOf(table, given.path);
    const direction = given.dir ?? dir ?? 'asc';
    const fail = (problem: string): never => refuse(table.name, given.path as string, 'type', problem);
    if (throughMany(path) || !path.at(-1)!.codec) fail('A sort path must lead to one scalar value per row.');
    return { path, dir: direction === 'asc' || direction === 'desc' ? direction : fail("Expected 'asc' or 'desc'.") };
  });
}

/** @param counts - `false` if no total is wanted. */
export function readAll(table: Table, given: unknown, graph: unknown, counts?: boolean): Read {
  const fail = (problem: string): never => refuse(table.name, '', 'type', problem);
  const filter = given ?? {};
  if (!isPlain(filter)) return fail('Expected the filter to be a plain object.');
  const unknown = Object.keys(filter).find((key) => !FILTER_KEYS.includes(key));
  if (unknown) fail(`A filter has no "${unknown}". Use ${FILTER_KEYS.join(', ')}; conditions go under \`where\`.`);
  const count = (name: string, least: number): number | undefined => {
    const value = filter[name] as number | undefined;
    if (value === undefined || (Number.isInteger(value) && value >= least && value < 2 ** 31)) return value;
    return fail(`Expected \`${name}\` to be a whole number from ${least} on.`);
  };
  const [page, size] = [count('page', 0), count('size', 1)];
  if (page !== undefined && !size) fail('A filter with `page` needs a `size`.');

  const conditions = new Conditions(table);
  const { expression, where, search } = filter;
  const stated = combine('and', [
    expression === undefined || conditions.expression(expression),
    where === undefined || conditions.where(where),
  ]);
  const searches = !isNil(search) && search !== '';
  const folded = combine('and', [stated, !searches || conditions.search(search)]);
  const condition = typeof folded === 'object' ? folded : undefined;
  // Servers differ on whether their search reads wildcards, so text that holds one goes as an escaped pattern.
  const alone = searches && stated === true && !/[\\%_]/.test(search as string);
  const order = orderOf(table, filter);
  const plan = planOf(table, graph);
  const offset = (page ?? 0) * (size ?? 0);
  const args = jsonArguments(table, filter.args);
  const extras = { ...(counts === false && { count: counts }), ...(args && { args }) };

  const request: FindAllRequest = {
    kind: 'findAll',
    model: table.model,
    selection: plan.nodes,
    condition,
    order,
    offset,
    limit: size,
    ...extras,
    get filter(): PlainFilter {
      return {
        ...(alone ? { search: search as string } : condition && { expression: expressionOf(condition, table.name) }),
        ...(order.length && { sort: order.map(({ path, dir }) => ({ path: wirePath(path), dir })) }),
        ...(size && { page: page ?? 0, size }),
        ...(args && { args }),
      };
    },
  };
  // Snapshots hold keys, so that of a read without extras must stay as it is.
  const key = JSON.stringify([folded, order, offset, size, alone, ...Object.entries(extras)]);
  const list = JSON.stringify([folded, order, alone, args]);
  const relatives = table.relations.filter(({ linked }) => args && linked).map((relation) => relation.table!);
  const dependsOn = args && [table, ...relatives];
  return { table, plan, request, key, list, dependsOn, empty: folded === false, searches: alone };
}

export function readOne(table: Table, given: unknown, graph: unknown): Read {
  const conditions = new Conditions(table);
  const tests: Test[] = [];

  const rowOf = (fields: ReadonlyMap<string, FieldInfo>, shape: unknown, prefix: string): Row => {
    limit(prefix.split('.').length, 32, table.name, "the shape's depth");
    if (!isPlain(shape) || !Object.keys(shape).length) {
      refuse(
        table.name,
        prefix.slice(0, -1),
        'required',
        'Expected a shape with at least one field, such as { id: 1 }.',
      );
    }
    const row: Row = {};
    for (const [key, input] of Object.entries(shape)) {
      const field =
        fields.get(key === 'id' && !fields.has(key) ? 'uuid' : key) ?? fieldNamed(fields, key, table, prefix + key);
      const path = prefix + field.name;
      if (input === undefined)
        refuse(table.name, path, 'required', 'The value is undefined. Give one, or leave the key out.');
      if (field.fields && !field.element && isObject(input)) {
        const keys = isPlain(input) ? [] : (field.table?.keys ?? []);
        const inner = isPlain(input) ? input : Object.fromEntries(keys.map(({ name }) => [name, input[name]]));
        row[field.wire] = rowOf(field.fields, inner, `${path}.`);
      } else {
        const test = conditions.compare(path, 'eq', typeof input === 'symbol' ? undefined : input, false) as Test;
        if (field.linked && input !== null) refuse(table.name, path, 'type', 'Expected a model or a shape.');
        tests.push(test);
        row[field.wire] = test.value ?? null;
      }
    }
    return row;
  };

  const shape = rowOf(table.fields, given, '');
  const plan = planOf(table, graph);
  const condition = combine('and', tests) as Condition;
  const stored = ({ wire, codec }: FieldInfo): unknown => (isNil(shape[wire]) ? undefined : codec!.decode(shape[wire]));
  const id = tests.length === table.keys.length ? identity(table, stored) : undefined;
  const request: FindOneRequest = {
    kind: 'findOne',
    model: table.model,
    selection: plan.nodes,
    shape,
    condition,
    id: id === undefined ? id : shape,
  };
  return { table, plan, request, key: JSON.stringify(shape), identity: id };
}
