import type { Dialect, Model } from '@rxrepo/data';
import { keyText } from '../shared/keys.js';
import type { Selected } from '../shared/print.js';
import { isRow } from '../shared/reply.js';
import { LookUp } from './look-up.js';
import { findById } from './reads.js';
import { Refusal } from './refusals.js';
import { keysOf } from './selection.js';
import type { Server } from './server.js';
import { isSame, own } from './template.js';

/**
 * A change that some servers pass over and still answer with success: they take a parent only to find the row, or null
 * for "unchanged".
 */
interface FragileChange {
  /** What to read to see its outcome. */
  readonly selected: Selected;
  /** Whether a value of that field shows that it was passed over. */
  readonly isIgnored: (value: unknown) => boolean;
}

/** Some servers store a cleared text or list as an empty one. */
function nullIfEmpty(value: unknown): unknown {
  return value === '' || isSame(value, []) ? null : value;
}

function fragileChangesIn(model: Model.Type, { id, data, links, base }: Dialect.Write): FragileChange[] {
  if (!id) return [];
  const fields = [...model.fields.values()];
  const ofValues = fields
    .filter((field) => Object.hasOwn(data, field.wire) && !(field.item ?? field).fields && !field.target)
    .filter((field) => data[field.wire] === null || fields.some(({ key }) => key === field))
    .map((field): FragileChange => ({
      selected: { field },
      isIgnored: (value) => isSame(value, own(base, field.wire)) && !isSame(nullIfEmpty(value), data[field.wire]),
    }));
  const ofLinks = links
    .filter(({ field }) => field.kind === 'one')
    .map(({ field, members: [member] }): FragileChange => ({
      selected: { field, selection: keysOf(field.target!) },
      // A `null` may hide a target that the user cannot read.
      isIgnored: (value) => isRow(value) && keyText(field.target!, value) !== keyText(field.target!, member?.id ?? {}),
    }));
  return [...ofValues, ...ofLinks];
}

/** What a reply must hold to show whether an update was made in full. */
export function evidenceFor(model: Model.Type, write: Dialect.Write): Selected[] {
  return fragileChangesIn(model, write).map(({ selected }) => selected);
}

/**
 * The row after a write.
 *
 * @throws A {@link Refusal} on each field that the server has passed over.
 */
export function* unlessIgnored(
  server: Server,
  { model, selection }: Pick<Dialect.Save, 'model' | 'selection'>,
  write: Dialect.Write,
  given: Dialect.Row,
): Dialect.Steps<Dialect.Row> {
  const changes = fragileChangesIn(model, write);
  const ignoredIn = (row: Dialect.Row): FragileChange[] =>
    changes.filter(
      ({ selected: { field }, isIgnored }) => own(row, field.wire) !== undefined && isIgnored(row[field.wire]),
    );
  // A mutation's reply may come from a loader that was filled before the write.
  const isDoubtful = ignoredIn(given).length > 0 && new LookUp(server, model).reaches(write.id!);
  const row = (isDoubtful && (yield* findById(server, model, write.id!, selection))) || given;
  const reasons = ignoredIn(row).map(({ selected: { field } }) => ({
    path: [field.wire],
    message: `The server did not take this change to ${field.name}.`,
  }));
  if (reasons.length) throw new Refusal(model.type, reasons);
  return row;
}
