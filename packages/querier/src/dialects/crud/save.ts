import type { Dialect } from '@rxrepo/data';
import { LinkedWrite } from './linking.js';
import { fieldOf, type Server } from './server.js';
import { membersIn } from './template.js';

/** A selection that also has the model's fields in `$base`, so that the next update has their new values. */
function withBase(server: Server, { model, selection }: Dialect.Save): Dialect.Selection {
  const fields = membersIn(server.table(model).update?.args, 'base').flatMap((wire) => fieldOf(model, wire) ?? []);
  const lacking = fields.filter(
    (field) => !field.fields && !field.target && !selection.some((other) => other.field.wire === field.wire),
  );
  return [...selection, ...lacking.map((field) => ({ field }))];
}

/** Writes rows one by one, and stops at the first failure. All are checked before the first is sent. */
export function* save(server: Server, request: Dialect.Save): Dialect.Steps<Dialect.Saved> {
  const selection = withBase(server, request);
  const writes = request.writes.map((write) => new LinkedWrite(server, request.model, selection, write));
  const rows = writes.map((): Dialect.Row | null | undefined => undefined);
  for (const [index, write] of writes.entries()) {
    try {
      const written = yield* write.run();
      rows[index] = written && written.row;
      if (written?.error) return { rows, error: written.error };
    } catch (error) {
      return { rows, error, issues: writes.map((other) => (other === write ? write.own?.issuesOf(error) : undefined)) };
    }
  }
  return { rows };
}
