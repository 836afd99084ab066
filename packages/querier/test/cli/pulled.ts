import { join } from 'node:path';
import { LimitError, UnsupportedError, type Dialect, type Field, type Model } from '@rxrepo/data';
import {
  executeSync,
  getNamedType,
  getNullableType,
  getOperationAST,
  isEnumType,
  isLeafType,
  isListType,
  parse,
  validate,
  type FieldNode,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { expect, vi } from 'vitest';
import { run } from '../../src/cli/run.js';
import { Project } from './project.js';

/** Runs the command in this process, which is much quicker than starting it. */
export async function command(...args: string[]) {
  const printed = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((printed[name] += String(text)))),
  );
  const status = await run(args).finally(() => spies.forEach((spy) => spy.mockRestore()));
  return { status, ...printed };
}

/** Pulls SDL or a URL, expects `check` to pass on the file, and loads it. */
export async function pulled(source: string) {
  const isUrl = source.startsWith('http://');
  const project = new Project(isUrl ? {} : { schema: source });
  const [schema, file] = [isUrl ? source : join(project.dir, 'schema'), join(project.dir, 'models.ts')];
  const { stdout, ...rest } = await command('pull', schema, '--out', file);
  expect(rest).toEqual({ status: 0, stderr: '' });
  expect(await command('check', file, schema)).toMatchObject({ stdout: expect.stringMatching(/^No mismatches/) });
  const exports: Record<string, any> = await import(file);
  return { project, stdout, text: project.read('models.ts'), exports };
}

const samples: Record<string, unknown> = { int: 1, number: 1, boolean: true, date: '2000-01-01T00:00:00.000+00:00' };

function sample({ kind, values, item, fields }: Field): unknown {
  if (item) return [sample(item)];
  return fields ? rowOf([...fields.values()]) : (values?.[0] ?? samples[kind] ?? '1');
}

const rowOf = (fields: readonly Field[]) => Object.fromEntries(fields.map((field) => [field.wire, sample(field)]));
const isRelation = (field: Field) => Boolean(field.target?.keyFields.length);

function selectionOf(fields: Iterable<Field>): Dialect.Selection {
  return [...fields].map((field) => {
    const inner = isRelation(field)
      ? field.target!.keyFields
      : (field.item?.item ?? field.item ?? field).fields?.values();
    return { field, selection: inner && selectionOf(inner) };
  });
}

/** Executes an operation on made-up rows: one in each list, with more to follow. Anything invalid throws. */
function respond(schema: GraphQLSchema, { operation, variables }: Dialect.Step, serial: number) {
  const document = parse(operation);
  const valueOf = (type: GraphQLType): unknown => {
    const named = getNamedType(type);
    const nullable = getNullableType(type);
    if (isListType(nullable)) return [valueOf(nullable.ofType)];
    if (isEnumType(named)) return named.getValues()[0]!.value;
    if (!isLeafType(named)) return {};
    return named.name === 'Boolean' || (/^(Int|Float)$/.test(named.name) ? 100 + serial : String(100 + serial));
  };
  const invalid = validate(schema, document);
  const { data, errors = [] } = invalid.length
    ? { data: undefined, errors: invalid }
    : executeSync({
        schema,
        document,
        variableValues: variables,
        fieldResolver: (_source, _args, _context, { returnType, fieldName }) =>
          /errors$/i.test(fieldName) && isListType(getNullableType(returnType)) ? [] : valueOf(returnType),
        typeResolver: (_value, _context, _info, type) => {
          const members = schema.getPossibleTypes(type).map(({ name }) => name);
          const selected = members.filter((name) => new RegExp(`on ${name}\\b`).test(operation));
          return selected.find((name) => !/Error|Info/.test(name)) ?? members[0];
        },
      });
  if (errors.length) throw new Error(`${errors[0]!.message} In ${operation} with ${JSON.stringify(variables)}`);
  const { operation: type, selectionSet } = getOperationAST(document)!;
  return {
    data: data!,
    isMutation: String(type) === 'mutation',
    root: (selectionSet.selections[0] as FieldNode).name.value,
  };
}

/** What a pulled dialect can do for one model. Lists of names are text with spaces. */
export interface Abilities {
  list?: string;
  count?: string;
  find?: string;
  create?: string;
  update?: string;
  delete?: string;
  /** The variables of the request for a second row. */
  page?: object;
  /** The operators of each field. */
  where: Record<string, string>;
  sort: string;
  /** The fields and relations that a create, and an update, can write. */
  creates: string;
  updates: string;
}

const operators = [
  'eq',
  'ne',
  'gt',
  'gte',
  'lt',
  'lte',
  'in',
  'notIn',
  'like',
  'notLike',
  'isNull',
  'notNull',
] as const;

/**
 * Asks a dialect for everything that could be asked of each model. Whatever it does not refuse as unsupported must
 * validate, and have its variables coerced, against the schema.
 */
export function exercise(schema: GraphQLSchema, models: readonly Model.Type[], dialect: Dialect) {
  const attempt = (request: () => Dialect.Steps<unknown>) => {
    const calls: (ReturnType<typeof respond> & Dialect.Step)[] = [];
    let steps: Dialect.Steps<unknown>, next;
    try {
      next = (steps = request()).next();
    } catch (error) {
      if (error instanceof UnsupportedError) return undefined;
      throw error;
    }
    while (!next.done) {
      calls.push({ ...next.value, ...respond(schema, next.value, calls.length) });
      if (calls.length === 3 || calls.at(-1)!.isMutation) break;
      try {
        next = steps.next(calls.at(-1)!.data);
      } catch (error) {
        // These rows never end, and not every list can be asked for more.
        if (error instanceof LimitError) break;
        throw error;
      }
    }
    return calls;
  };

  const abilitiesOf = (model: Model.Type): Abilities => {
    const fields = [...model.fields.values()];
    const values = fields.filter((field) => !isRelation(field));
    const [keys, selection, id] = [selectionOf(model.keyFields), selectionOf(values), rowOf(model.keyFields)];
    const all = {
      kind: 'findAll',
      model,
      selection: keys,
      condition: undefined,
      order: [],
      offset: 0,
      limit: 1,
    } as const;
    const list = (more: Partial<Dialect.FindAll>) => attempt(() => dialect.findAll({ ...all, filter: {}, ...more }));
    const tests = model.keyFields.map(
      (key) => ({ kind: 'test', path: [key], operator: 'eq', value: id[key.wire] }) as const,
    );
    const condition = tests.length > 1 ? ({ kind: 'and', operands: tests } as const) : tests[0]!;
    const find = (selection: Dialect.Selection) =>
      attempt(() => dialect.findOne({ kind: 'findOne', model, selection, shape: id, condition, id }));
    const save = (id: Dialect.Row | undefined, written: Field[], unlink = false) => {
      const links = written.filter(isRelation).map((field) => {
        const members = [{ id: rowOf(field.target!.keyFields), data: {}, links: [] }];
        return unlink
          ? { field, members: [], added: [], removed: [members[0]!.id] }
          : { field, members, added: members, removed: [] };
      });
      const writes = [{ id, data: rowOf(written.filter((field) => !isRelation(field))), links }];
      return attempt(() => dialect.save({ kind: 'saveOne', model, selection, writes }));
    };

    const where: Abilities['where'] = {};
    const sort: string[] = [];
    for (const field of fields.filter((one) => isRelation(one) || !(one.fields ?? one.item))) {
      const path = isRelation(field) ? [field, field.target!.keyFields[0]!] : [field];
      const value = sample(path.at(-1)!);
      const passing = operators.filter((operator) => {
        if (/like/i.test(operator) && field.kind !== 'string') return false;
        const test = { kind: 'test', path, operator, value: /^(in|notIn)$/.test(operator) ? [value] : value } as const;
        for (const kind of operator === 'eq' ? (['and', 'or'] as const) : [])
          list({ condition: { kind, operands: [test, condition] } });
        return list({ condition: test });
      });
      if (passing.length) where[field.name] = passing.join(' ');
      if (field.kind !== 'many' && (['asc', 'desc'] as const).filter((dir) => list({ order: [{ path, dir }] })).length)
        sort.push(field.name);
      if (!isRelation(field)) continue;
      const graph = [...keys, ...selectionOf([field])];
      if (!find(graph)) list({ selection: graph });
    }

    const writable = fields.filter((field) => !field.generated && !field.key && !field.inverse);
    const required = writable.filter((field) => field.required);
    const creates = writable.filter((field) => save(undefined, [...new Set([...required, field])]));
    const updates = writable.filter((field) => !model.keyFields.includes(field) && save(id, [field]));
    for (const field of updates.filter(isRelation)) save(id, [field], true);
    const first = list({ selection });
    const counter = first && parse(first[0]!.operation).definitions[0];
    const roots = counter && 'selectionSet' in counter ? (counter.selectionSet.selections as FieldNode[]) : [];
    list({ limit: undefined });
    return {
      list: first?.[0]?.root,
      count: roots[1]?.name.value ?? first?.find(({ root }) => root !== first[0]!.root)?.root,
      find: find(selection)?.[0]?.root,
      create: creates.length ? save(undefined, creates)?.at(-1)?.root : undefined,
      update: updates.length ? save(id, updates)?.at(-1)?.root : undefined,
      delete: attempt(() => dialect.delete({ kind: 'deleteOne', model, ids: [id] }))?.at(-1)?.root,
      page: list({ offset: 1, count: false })?.at(-1)?.variables,
      where,
      sort: sort.join(' '),
      creates: creates.map(({ name }) => name).join(' '),
      updates: updates.map(({ name }) => name).join(' '),
    };
  };
  const abilities = Object.fromEntries(models.map((model) => [model.type, abilitiesOf(model)]));
  return { abilities };
}
