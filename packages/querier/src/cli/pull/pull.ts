import { pullFunctions } from '../functions/pull.js';
import { shown, type Connection } from '../input/connection.js';
import { readSchema } from '../input/read-schema.js';
import { knownServers, recognise } from '../recognise/recognise.js';
import { count, say } from '../terminal.js';
import { overridesFor } from './overrides.js';
import { planModels } from './plan.js';
import { printFile } from './print.js';
import { assertWritable, writeFile } from './write-file.js';

/** `rxrepo pull`: writes the models and the dialect for the schema at `source` to `out`. */
export async function pull(source: string, out: string, force: boolean, connection: Connection): Promise<number> {
  await assertWritable(out, force);
  const schema = await readSchema(source, connection);
  const server = recognise(schema);
  if (!server) {
    throw new Error(
      `${shown(source)} shows no tables in the convention of ${knownServers}. If the server hides them, send ` +
        'credentials with --header; otherwise write the models and a dialect yourself.',
    );
  }
  const { convention, tables, skipped, notes } = server;
  const plans = planModels(server);
  const typed = !/\.m?jsx?$/.test(out);
  const names = overridesFor(plans, convention);
  const functions = pullFunctions(schema, server, plans, names, typed);
  if (!tables.length && !functions.count) {
    throw new Error(
      `${shown(source)} shows no table with a primary key. Add keys, or write models with an \`identifier\` yourself.`,
    );
  }
  await writeFile(out, printFile(plans, convention, names, functions, typed), force);

  for (const [reason, subjects] of skipped) say(`Skipped ${subjects.join(', ')}: ${reason}`);
  for (const [advice, subjects] of notes) say(`Note on ${subjects.join(', ')}: ${advice}`);
  if (functions.count) say(`Wrote ${count(functions.count, 'function')}.`);
  say(`Wrote ${count(plans.length, 'model')} for ${convention.label} to ${out}.`);
  return 0;
}
