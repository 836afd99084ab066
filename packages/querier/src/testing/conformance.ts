import { DefinitionError, UnsupportedError, type Model, type Querier } from '@rxrepo/data';
import { Skipped, type Case, type Context } from './case.js';
import { cleanUp } from './cases/clean-up.js';
import { createCases } from './cases/creates.js';
import { deleteCases } from './cases/deletes.js';
import { filterCases } from './cases/filters.js';
import { findCases } from './cases/finds.js';
import { linkCases } from './cases/links.js';
import { liveCases } from './cases/live.js';
import { longListCases } from './cases/long-lists.js';
import { pageCases } from './cases/pages.js';
import { relationCases } from './cases/relations.js';
import { sortCases } from './cases/sorts.js';
import { textCases } from './cases/text.js';
import { updateCases } from './cases/updates.js';
import { Factories } from './factory.js';
import { columnsOf, relationsOf } from './fields.js';
import { Server } from './server.js';

/** What {@link conformance} tests. */
export interface ConformanceOptions {
  /** The models to test. Rows are also made for the models that their relations lead to. */
  readonly models: Iterable<Model.Type>;
  /** A querier for a server whose data may be lost. */
  readonly querier: Querier;
  /**
   * Values for fields that the suite cannot guess, by model type and field name. `n` counts from 0, and is another for
   * each call. A function that gives `undefined` leaves the field to the server.
   */
  readonly values?: Readonly<Record<string, Readonly<Record<string, (n: number) => unknown>>>>;
  /** Models that must not be written. They are tested on the rows that they have. */
  readonly readOnly?: Iterable<Model.Type>;
}

/** One check of one model. */
export interface ConformanceCase {
  /** The model and what is checked, such as `Album: filter: year ne`. No two are alike. */
  readonly name: string;
  /**
   * Runs the check, after any that is still running. It rejects if the result is wrong. `unsupported` means that the
   * call was an `UnsupportedError` and changed nothing, and `skipped` that there was nothing to check it with.
   */
  readonly run: () => Promise<
    | {
        /** The result was right. */
        readonly status: 'passed';
        /** Only the other outcomes have one. */
        readonly reason?: undefined;
      }
    | {
        /** Nothing was wrong, and nothing was shown to work. */
        readonly status: 'unsupported' | 'skipped';
        /** Why. */
        readonly reason: string;
      }
  >;
}

/** Each group runs for all models before the next, so that tables stay short until the last. */
const groups: Record<string, (model: Model.Type) => Iterable<Case>> = {
  create: createCases,
  find: findCases,
  filter: filterCases,
  sort: sortCases,
  page: pageCases,
  relation: relationCases,
  text: textCases,
  update: updateCases,
  link: linkCases,
  delete: deleteCases,
  live: liveCases,
  long: longListCases,
};

function modelsIn(models: Iterable<Model.Type>, option: string): Model.Type[] {
  const list = typeof models?.[Symbol.iterator] === 'function' ? [...new Set(models)] : undefined;
  if (list?.every((model) => typeof model === 'function' && model.keyFields)) return list;
  throw new DefinitionError(`conformance: \`${option}\` must be a list of model classes, such as [Artist, Album].`);
}

function checkValues(models: readonly Model.Type[], values: NonNullable<ConformanceOptions['values']>): void {
  const reached = new Set(models);
  for (const model of reached) for (const { target } of relationsOf(model)) reached.add(target);
  for (const [type, fields] of Object.entries(values)) {
    const model = [...reached].find((each) => each.type === type);
    if (!model) throw new DefinitionError(`conformance: \`values.${type}\` names no model.`);
    for (const [name, value] of Object.entries(fields)) {
      const key = `conformance: \`values.${type}.${name}\``;
      if (!columnsOf(model).some((field) => field.name === name)) {
        throw new DefinitionError(`${key} names no stored field, or names a relation.`);
      }
      if (typeof value !== 'function') throw new DefinitionError(`${key} must be a function, such as (n) => n + 1.`);
    }
  }
}

/**
 * Lists the checks for some models on one server. Nothing is sent until a case runs. A case makes the rows that it needs,
 * so any can run alone. The last one deletes all rows that were made.
 *
 * @throws DefinitionError if an option is wrong.
 */
export function conformance(options: ConformanceOptions): ConformanceCase[] {
  const { querier, values = {} } = options;
  const models = modelsIn(options.models, 'models').filter(({ keyFields }) => keyFields.length);
  const readOnly = new Set(modelsIn(options.readOnly ?? [], 'readOnly'));
  if (!models.length) throw new DefinitionError('conformance: `models` has no model with an identifier.');
  if (typeof querier?.commit !== 'function') throw new DefinitionError('conformance: `querier` must be a Querier.');
  checkValues(models, values);

  let context: Context | undefined;
  let last: Promise<unknown> = Promise.resolve();

  function open(): Context {
    const server = new Server(querier);
    return { server, factories: new Factories(server, values, readOnly) };
  }

  function toCase(name: string, check: Case[1]): ConformanceCase {
    const attempt: ConformanceCase['run'] = async () => {
      try {
        await check((context ??= open()));
        return { status: 'passed' };
      } catch (error) {
        if (error instanceof UnsupportedError) return { status: 'unsupported', reason: error.message };
        if (error instanceof Skipped) return { status: 'skipped', reason: error.message };
        throw error;
      }
    };
    return { name, run: () => (last = last.then(attempt, attempt)) };
  }

  const cases = Object.entries(groups).flatMap(([group, casesOf]) =>
    models.flatMap((model) =>
      Array.from(casesOf(model), ([name, check]) => toCase(`${model.type}: ${group}: ${name}`, check)),
    ),
  );
  const close = toCase('clean up: deletes its rows, and leaves the others as they were', (used) => {
    context = undefined;
    return cleanUp(used);
  });
  return [...cases, close];
}
