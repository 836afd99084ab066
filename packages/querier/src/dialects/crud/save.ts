import type { Dialect, Model } from '@rxrepo/data';
import type { Selected } from '../shared/print.js';
import { evidenceFor } from './ignored-writes.js';
import { LinkedWrite } from './linking.js';
import { liesIn } from './refusals.js';
import { fieldOf, type Server } from './server.js';
import { membersIn } from './template.js';

/** The model's fields in `$base`, whose new values the next update needs. */
function baseOf(server: Server, model: Model.Type): Selected[] {
  const fields = membersIn(server.table(model).update?.args, 'base').flatMap((wire) => fieldOf(model, wire) ?? []);
  return fields.filter(({ fields, target }) => !fields && !target).map((field) => ({ field }));
}

/** Those of some fields that a selection lacks, by wire name. */
function lackingIn(selection: Dialect.Selection, wanted: readonly Selected[]): Map<string, Selected> {
  const lacking = wanted.filter(({ field }) => !selection.some((other) => other.field.wire === field.wire));
  return new Map(lacking.map((selected) => [selected.field.wire, selected]));
}

/** Writes rows one by one, and stops at the first failure. All are checked before the first is sent. */
export function* save(server: Server, request: Dialect.Save): Dialect.Steps<Dialect.Saved> {
  const { model } = request;
  const given = [...request.selection, ...lackingIn(request.selection, baseOf(server, model)).values()];
  const evidence = lackingIn(
    given,
    request.writes.flatMap((write) => evidenceFor(model, write)),
  );
  // The core does not enter a relation that it did not select, and takes what was sent only where a row is silent.
  const withoutEvidence = (row: Dialect.Row): Dialect.Row =>
    Object.fromEntries(Object.entries(row).filter(([wire]) => !evidence.has(wire)));
  const selection = [...given, ...evidence.values()];
  const writes = request.writes.map((write) => new LinkedWrite(server, model, selection, write));
  const rows = writes.map((): Dialect.Row | null | undefined => undefined);
  for (const [index, write] of writes.entries()) {
    try {
      let written = yield* write.run();
      // A user may write a field and yet not read it.
      if (liesIn(written?.error, [...evidence.keys()])) written = yield* write.reread({ row: written!.row }, given);
      rows[index] = written && withoutEvidence(written.row);
      if (written?.error) return { rows, error: written.error };
    } catch (error) {
      return { rows, error, issues: writes.map((other) => (other === write ? write.own?.issuesOf(error) : undefined)) };
    }
  }
  return { rows };
}
