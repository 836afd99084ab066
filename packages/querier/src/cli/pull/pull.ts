import { getNullableType, isLeafType, type GraphQLSchema } from 'graphql';
import { pullFunctions } from '../functions/pull.js';
import { settle } from '../infer/settle.js';
import { shown, type Connection } from '../input/connection.js';
import { fetchReply } from '../input/fetch-schema.js';
import { isUrl, readSchema } from '../input/read-schema.js';
import { serverOf } from '../recognise/choose.js';
import type { Server } from '../recognise/server.js';
import { rootFieldsOf } from '../recognise/shapes.js';
import { count, say } from '../terminal.js';
import { overridesFor } from './overrides.js';
import { planModels } from './plan.js';
import { printFile } from './print.js';
import { reportOf } from './report.js';
import { assertWritable, writeFile } from './write-file.js';

/** The schema as tables. What the schema of a server of no convention leaves open is read from that server. */
async function serverAt(source: string, schema: GraphQLSchema, connection: Connection): Promise<Server> {
  const server = serverOf(schema);
  if (server.convention.factory !== 'crud' || !isUrl(source)) return server;
  return await settle(schema, (body) => fetchReply(source, connection, body));
}

/** Whether a schema has only the one plain field that servers show to a client who may see nothing. */
function isPlaceholder(schema: GraphQLSchema): boolean {
  const [only, other] = rootFieldsOf(schema);
  return !other && !only?.args.length && isLeafType(getNullableType(only?.type));
}

function nothingIn(source: string, { convention, skipped }: Server): Error {
  if (convention.factory !== 'crud') {
    return new Error(
      `${shown(source)} shows no table with a primary key. Add keys, or write models with an \`identifier\` yourself.`,
    );
  }
  const [why] = [...skipped].map(([reason, subjects]) => ` Skipped ${subjects[0]}: ${reason}`);
  const wayOut = isUrl(source)
    ? 'If the server hides them, send credentials with --header; otherwise'
    : 'If it has some,';
  return new Error(`${shown(source)} shows no tables.${why ?? ''} ${wayOut} write the models and a dialect yourself.`);
}

/** `rxrepo pull`: writes the models and the dialect for the schema at `source` to `out`. */
export async function pull(source: string, out: string, force: boolean, connection: Connection): Promise<number> {
  await assertWritable(out, force);
  const schema = await readSchema(source, connection);
  const server = await serverAt(source, schema, connection);
  const { convention, tables } = server;
  const plans = planModels(server);
  const typed = !/\.m?jsx?$/.test(out);
  const names = overridesFor(plans, convention);
  const functions = pullFunctions(schema, server, plans, names, typed);
  if (!tables.length && (!functions.count || isPlaceholder(schema))) throw nothingIn(source, server);
  const { lines, comments } = reportOf(server);
  await writeFile(out, printFile(plans, convention, names, functions, typed) + comments, force);

  lines.forEach(say);
  if (functions.count) say(`Wrote ${count(functions.count, 'function')}.`);
  say(`Wrote ${count(plans.length, 'model')} for ${convention.label} to ${out}.`);
  return 0;
}
