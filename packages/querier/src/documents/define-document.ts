import { BaseModel, defaultScope, defineQuery, sgrud, t } from '@rxrepo/data';
import type { Awaitable, CallOptions, Dialect, Live, LiveState, Model } from '@rxrepo/data';
import { Observable, defer, map, of } from 'rxjs';
import { Document } from './document.js';
import { Runner } from './runner.js';
import type { DocumentDefinition, DocumentFunction, DocumentResult, Into, TypedDocument } from './types.js';

type Definition = DocumentDefinition<unknown, unknown> & { into?: Into };

/** Makes an Observable for each subscription, and can be awaited. Only the core's own can, so one lends its `pipe`. */
function awaitable<Value>(start: () => Observable<Value>): Awaitable<Value> {
  return defineQuery('unused', { returns: t.string() })().pipe(() => defer(start));
}

function isModel(value: unknown): value is Model.Type {
  return typeof value === 'function' && value.prototype instanceof BaseModel;
}

/** Refuses what can be told to be wrong without the models, which may be declared later. */
function check(document: Document, definition: Definition): void {
  const keys = ['into', document.type === 'query' ? 'dependsOn' : 'affects'];
  const unknown = Object.keys(definition).find((key) => !keys.includes(key));
  if (unknown) document.fail(`is a ${document.type}, which has no option "${unknown}". Use ${keys.join(' or ')}.`);
  for (const path of Object.keys(definition.into ?? {})) {
    let selected = document.root;
    for (const key of path.split('.')) {
      const objects = [...selected.inner].flatMap(([name, { inner }]) => (inner.size ? name : []));
      const hint = objects.length ? `In place of "${key}" it has ${objects.join(', ')}.` : 'Give the path of a row.';
      if (!objects.includes(key)) document.fail(`selects no objects at ${path}. ${hint}`);
      selected = selected.inner.get(key)!;
    }
  }
}

function modelsOf(document: Document, into: Into): Map<string, Model.Type> {
  const entries = Object.entries(into).map(([path, source]) => {
    const model: unknown = isModel(source) || typeof source !== 'function' ? source : source();
    if (isModel(model) && model.keyFields.length) return [path, model] as const;
    return document.fail(`needs a model class with an identifier for ${path} in \`into\`.`);
  });
  return new Map(entries);
}

/** A live query that is opened with its first subscriber. Like any other, it gives a failure to open as its value. */
function follow(open: () => readonly [Runner, ReturnType<Runner['watch']>]): Live<LiveState<object | null>> {
  let opened: ReturnType<typeof open> | undefined;
  const states = defer(() => {
    try {
      const [runner, live] = (opened ??= open());
      return live.pipe(map((state) => ({ ...state, result: state.result && runner.resultOf(state.result) })));
    } catch (error) {
      return new Observable<LiveState<null>>((subscriber) => subscriber.next({ result: null, loading: false, error }));
    }
  });
  return Object.assign(states, { refetch: () => opened?.[1].refetch() ?? awaitable(() => of(undefined)) });
}

/**
 * Makes a function of an existing query or mutation. The rows at the paths of `into` enter the cache, under any edits,
 * and stand in the result as models.
 *
 * @example
 * const publish = defineDocument(PublishAlbumDocument, { into: { 'publishAlbum.album': Album } });
 * const { publishAlbum } = await publish({ id: 1 });
 */
export function defineDocument<
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as with JSON.parse, the caller knows the shape
  Data = any,
  Variables = Readonly<Record<string, unknown>>,
  Paths extends Into = Record<never, never>,
>(
  source: TypedDocument<Data, Variables>,
  definition: DocumentDefinition<Data, Paths> = {},
): DocumentFunction<Variables, DocumentResult<Data, Paths>> {
  const document: Document = new Document(source);
  check(document, definition);
  const { into = {}, ...related } = definition as Definition;
  const runners = new WeakMap<Dialect, Runner>();
  const plainDialect = sgrud();

  /** The server's names for a model's fields are those of the dialect that serves it. */
  const runnerFor = ({ scope = defaultScope }: CallOptions = {}): Runner => {
    const models = modelsOf(document, into);
    const [first] = models.values();
    const dialect = first ? scope.querierFor(first, document.type).dialect : plainDialect;
    if (!runners.has(dialect)) runners.set(dialect, new Runner(document, models, related, dialect));
    return runners.get(dialect)!;
  };
  const run = (variables?: unknown, options?: CallOptions): Awaitable<object> =>
    awaitable(() => {
      const runner = runnerFor(options);
      return runner.call(variables, options).pipe(map((answer) => runner.resultOf(answer)));
    });
  const watch = (variables?: unknown, options?: CallOptions): Live<LiveState<object | null>> => {
    if (document.type === 'mutation') document.fail('is a mutation, which cannot be watched.');
    return follow(() => {
      const runner = runnerFor(options);
      return [runner, runner.watch(variables, options)];
    });
  };
  return Object.assign(run, { watch }) as unknown as DocumentFunction<Variables, DocumentResult<Data, Paths>>;
}
