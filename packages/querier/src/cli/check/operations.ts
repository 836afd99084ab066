import type { Dialect, Field, Model } from '@rxrepo/data';
import { Kind, coerceInputValue, getOperationAST, isInputType, parse, typeFromAST, validate } from 'graphql';
import type { GraphQLSchema } from 'graphql';
import type { Operation } from '../recognise/server.js';
import { fieldOf } from '../recognise/shapes.js';
import { reasonOf } from '../terminal.js';
import { createRequest, firstStep, keySelection, listRequest, type Probe } from './probe.js';
import { isWritten, rowOf } from './samples.js';

/** Why the schema refuses an operation. Values are not judged: they are made up, and the fields' types are compared apart. */
function refusals(schema: GraphQLSchema, { operation, variables = {} }: Dialect.Step): string[] {
  const document = parse(operation);
  const definition = getOperationAST(document)!;
  const root = schema.getRootType(definition.operation);
  const missing = definition.selectionSet.selections.flatMap((node) =>
    node.kind === Kind.FIELD && node.name.value !== '__typename' && !fieldOf(root, node.name.value)
      ? node.name.value
      : [],
  );
  // The types and arguments of a missing root field would say nothing new.
  if (missing.length) return missing.map((name) => `The server has no ${definition.operation} ${name}.`);

  const messages = validate(schema, document).map(({ message }) => message);
  for (const { variable, type: node } of definition.variableDefinitions ?? []) {
    const type = typeFromAST(schema, node);
    const value = variables[variable.name.value];
    if (!isInputType(type) || value === undefined) continue;
    coerceInputValue(value, type, (_path, _value, { message }) => {
      if (message.startsWith('Field ')) messages.push(message);
    });
  }
  return messages.map((message) => message.replace(/ Did you mean .*/, ''));
}

/** One request of each kind, where there is something to send. */
function requestsOf(
  dialect: Dialect,
  model: Model.Type,
  sound: readonly Field[],
): Record<Operation | 'findAll', () => Dialect.Steps<unknown> | undefined> {
  const selection = keySelection(model);
  const id = rowOf(model.keyFields);
  const tests = model.keyFields.map(
    (key) => ({ kind: 'test', path: [key], operator: 'eq', value: id[key.wire] }) as const,
  );
  const condition: Dialect.Condition = tests.length > 1 ? { kind: 'and', operands: tests } : tests[0]!;
  const written = sound.filter(isWritten);
  const create = createRequest(model, rowOf(written));
  const patch = rowOf(written.filter((field) => !model.keyFields.includes(field)));
  const update = { ...create, writes: [{ id, data: patch, links: [] }] };
  return {
    findAll: () => dialect.findAll(listRequest(model, selection)),
    findOne: () => dialect.findOne({ kind: 'findOne', model, selection, shape: id, condition, id }),
    create: () => dialect.save(create),
    update: () => (Object.keys(patch).length ? dialect.save(update) : undefined),
    saveAll: () => dialect.save({ ...create, kind: 'saveAll' }),
    delete: () => dialect.delete({ kind: 'deleteOne', model, ids: [id] }),
    deleteAll: () => dialect.delete({ kind: 'deleteAll', model, ids: [id] }),
  };
}

/** The operations that a class says the server does not offer, with the batches that go with them. */
function lacksOf(model: Model.Type): Set<unknown> {
  const { lacks } = model as { lacks?: unknown };
  const all = new Set<unknown>(Array.isArray(lacks) ? lacks : []);
  if (all.has('create')) all.add('saveAll');
  if (all.has('delete')) all.add('deleteAll');
  return all;
}

function refusalsOf(schema: GraphQLSchema, steps: () => Dialect.Steps<unknown> | undefined): string[] | undefined {
  try {
    const step = firstStep(steps());
    return step && refusals(schema, step);
  } catch (error) {
    return [reasonOf(error)];
  }
}

/**
 * What the schema has against the operations that the dialect writes for a model, each fault once.
 *
 * @param unsound - The fields whose mismatch is already known.
 */
export function operationProblems(probe: Probe, model: Model.Type, unsound: ReadonlySet<Field>): string[] {
  const fields = [...model.fields.values()].filter(({ transient }) => !transient);
  const byName = new Map(fields.map((field) => [probe.fieldName(model, field), field]));
  const sound = fields.filter((field) => !unsound.has(field));
  const lacks = lacksOf(model);
  const faults = new Map<string, Set<string>>();
  const untaken: Set<Field>[] = [];
  for (const [name, steps] of Object.entries(requestsOf(probe.dialect, model, sound))) {
    const messages = lacks.has(name) ? undefined : refusalsOf(probe.schema, steps);
    if (!messages) continue;
    const refused = new Set<Field>();
    for (const message of messages) {
      const [, wire = '', unknown] = /^Field "(\w+)" (is not defined)?/.exec(message) ?? [];
      const field = byName.get(wire);
      if (field && unsound.has(field)) continue;
      if (field && unknown && !model.keyFields.includes(field)) refused.add(field);
      else if (!field || !unknown || !/^(create|saveAll)$/.test(name)) {
        faults.set(message, (faults.get(message) ?? new Set<string>()).add(name));
      }
    }
    if (name === 'create' || name === 'update') untaken.push(refused);
  }
  // A server may well take a column only in a create, or only in an update.
  const neverTaken = sound.filter((field) => untaken.length && untaken.every((refused) => refused.has(field)));
  return [
    ...neverTaken.map(({ name }) => `${model.type}.${name}: no write on the server takes it. Mark it as generated.`),
    ...[...faults].map(([message, names]) => `${model.type}: ${[...names].join(', ')} would fail. ${message}`),
  ];
}
