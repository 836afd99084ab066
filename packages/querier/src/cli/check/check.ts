import type { Field, Model } from '@rxrepo/data';
import { functionProblems } from '../functions/check.js';
import { shown, type Connection } from '../input/connection.js';
import { loadModels } from '../input/load-models.js';
import { readSchema } from '../input/read-schema.js';
import { dialectOf } from '../pull/overrides.js';
import { serverOf } from '../recognise/choose.js';
import { knownServers } from '../recognise/recognise.js';
import type { Server } from '../recognise/server.js';
import { count, reasonOf, say } from '../terminal.js';
import { fieldProblems } from './fields.js';
import { identifierProblems, linkProblems } from './links.js';
import { operationProblems } from './operations.js';
import { Probe } from './probe.js';

function* problemsOf(probe: Probe, model: Model.Type, server: Server): Generator<string, void, void> {
  const type = probe.rowType(model);
  if (!type) return yield `${model.type}: the server has no such type.`;
  const table = server.tables.find((candidate) => candidate.type === type);
  const unsound = new Set<Field>();
  for (const field of model.fields.values()) {
    if (field.transient) continue;
    const problems = fieldProblems(probe, model, field, type);
    if (problems.length) unsound.add(field);
    else if (table) problems.push(...linkProblems(probe, model, field, table));
    yield* problems;
  }
  if (table) yield* identifierProblems(probe, model, table);
  yield* operationProblems(probe, model, unsound);
}

/** `rxrepo check`: lists how the models in `file` differ from the schema at `source`. */
export async function check(file: string, source: string, connection: Connection): Promise<number> {
  const { models, functions, dialect: own } = await loadModels(file);
  const schema = await readSchema(source, connection);
  const server = serverOf(schema);
  const dialect = own ?? (server.convention.factory === 'crud' ? undefined : dialectOf(server));
  if (!dialect) {
    throw new Error(
      `${shown(source)} does not follow the convention of ${knownServers}. Export a dialect from ${file}.`,
    );
  }
  const probe = new Probe(schema, dialect, server.tables);
  const problems: string[] = [];
  for (const model of models) {
    try {
      for (const problem of problemsOf(probe, model, server)) problems.push(problem);
    } catch (error) {
      problems.push(`${model.type}: the dialect cannot serve it. ${reasonOf(error)}`);
    }
  }
  const ofFunctions = functionProblems(probe, functions, server);
  problems.push(...ofFunctions);
  problems.forEach(say);
  const checked =
    count(models.length, 'model') +
    (ofFunctions.length || !models.length ? ` and ${count(functions.size, 'function')}` : '');
  say(`${problems.length ? count(problems.length, 'mismatch', 'mismatches') : 'No mismatches'} in ${checked}.`);
  return problems.length ? 1 : 0;
}
