import { UnsupportedError, type Dialect, type Field, type Model } from '@rxrepo/data';
import { isCrud } from '../input/crud-dialects.js';
import type { Operation } from '../recognise/server.js';
import { reasonOf } from '../terminal.js';
import { abilityProblems } from './abilities.js';
import { createRequest, findRequest, firstStep, keySelection, listRequest, type Probe } from './probe.js';
import { rehearse } from './rehearse.js';
import { isWritten, linkTo, rowOf } from './samples.js';

type Write = 'create' | 'update';

/** The request to write some fields of one row. */
function saveRequest(model: Model.Type, write: Write, fields: readonly Field[]): Dialect.Save {
  const id = write === 'update' ? rowOf(model.keyFields) : undefined;
  const links = fields.filter((field) => !isWritten(field)).map(linkTo);
  return { ...createRequest(model, {}), writes: [{ id, data: rowOf(fields.filter(isWritten)), links }] };
}

/** The fields that a write would carry, and those of them that the dialect itself refuses there. */
function fieldsFor(
  dialect: Dialect,
  model: Model.Type,
  write: Write,
  sound: readonly Field[],
): { sent: Field[]; withheld: Field[] } {
  const isLink = ({ kind, key, target }: Field): boolean =>
    Boolean(dialect.takesLinks) && kind === 'one' && !key && target!.keyFields.length > 0;
  const fields = sound.filter(
    (field) => (isWritten(field) || isLink(field)) && (write === 'create' || !model.keyFields.includes(field)),
  );
  const withheld: Field[] = [];
  for (;;) {
    const sent = fields.filter((field) => !withheld.includes(field));
    try {
      firstStep(dialect.save(saveRequest(model, write, sent)));
      return { sent, withheld };
    } catch (error) {
      const subject = error instanceof UnsupportedError && error.message.split(':')[0];
      const refused = sent.find(({ name }) => subject === `${model.type}.${name}`);
      if (!refused) return { sent, withheld };
      withheld.push(refused);
    }
  }
}

/** One request of each kind, where there is something to send. */
function requestsOf(
  dialect: Dialect,
  model: Model.Type,
  sent: Record<Write, readonly Field[]>,
): Record<Operation, () => Dialect.Steps<unknown> | undefined> {
  const selection = keySelection(model);
  const id = rowOf(model.keyFields);
  const create = saveRequest(model, 'create', sent.create);
  return {
    findAll: () => dialect.findAll(listRequest(model, selection)),
    findOne: () => dialect.findOne(findRequest(model, selection)),
    create: () => dialect.save(create),
    update: () => (sent.update.length ? dialect.save(saveRequest(model, 'update', sent.update)) : undefined),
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

function refusalsOf(
  { schema, dialect }: Probe,
  name: string,
  request: () => Dialect.Steps<unknown> | undefined,
): string[] | undefined {
  try {
    const steps = request();
    return steps && rehearse(schema, steps, !name.startsWith('find'), isCrud(dialect));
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
  const [create, update] = (['create', 'update'] as const).map((write) =>
    fieldsFor(probe.dialect, model, write, sound),
  );
  const requests = requestsOf(probe.dialect, model, { create: create!.sent, update: update!.sent });
  for (const [name, request] of Object.entries(requests)) {
    const messages = lacks.has(name) ? undefined : refusalsOf(probe, name, request);
    if (!messages) continue;
    const refused = new Set(
      (name === 'create' ? create : update)!.withheld.filter((field) => !model.keyFields.includes(field)),
    );
    for (const message of messages) {
      const [, wire = ''] = /^(?:Field|Unknown argument) "(\w+)"/.exec(message) ?? [];
      const unknown = /^(Field "\w+" is not defined|Unknown argument)/.test(message);
      const field = message.startsWith('Field') || !/^(find|delete)/.test(name) ? byName.get(wire) : undefined;
      if (field && unsound.has(field)) continue;
      if (field && unknown && !model.keyFields.includes(field)) refused.add(field);
      else if (!field || !unknown || !/^(create|saveAll)$/.test(name)) {
        faults.set(message, (faults.get(message) ?? new Set<string>()).add(name));
      }
    }
    if (name === 'create' || name === 'update') untaken.push(refused);
  }
  // A server may well take a column only in a create, or only in an update.
  const neverTaken = sound.filter(
    (field) => isWritten(field) && untaken.length && untaken.every((refused) => refused.has(field)),
  );
  return [
    ...neverTaken.map(({ name }) => `${model.type}.${name}: no write on the server takes it. Mark it as generated.`),
    ...[...faults].map(([message, names]) => `${model.type}: ${[...names].join(', ')} would fail. ${message}`),
    ...(isCrud(probe.dialect) ? abilityProblems(probe, model, sound, new Set(faults.keys())) : []),
  ];
}
