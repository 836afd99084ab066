import type { Observable } from 'rxjs';
import { markRead } from '../cache/coverage.js';
import { RECORD, isInstance, type Instance } from '../cache/instance.js';
import { storedOf } from '../edits/dirty.js';
import { sync } from '../edits/edits.js';
import { graphOf, serialize } from '../edits/serialize.js';
import { withSpreadValues } from '../edits/shape.js';
import { refuse, type Issue, type QuerierError } from '../errors.js';
import { constraintsOf } from '../fields/constraints.js';
import type { Field } from '../fields/field.js';
import { isList, isObject, put } from '../fields/plain.js';
import { pluralOf } from '../fields/plural.js';
import type { StandardSchema } from '../fields/standard-schema.js';
import { encode, identityOf } from '../fields/stored.js';
import { PREPARE, identifiedTable, tableOf, type Table } from '../fields/table.js';
import { Validation } from '../fields/validation.js';
import { hydrate } from '../ingest/hydrate.js';
import { watch, type Live, type LiveList, type LiveState } from '../live/watch.js';
import type { Querier } from '../querier/querier.js';
import { fieldNamed, planOf } from '../query/plan.js';
import { printSelection } from '../query/print.js';
import { findAll, findOne } from '../read/find.js';
import { awaitable, type Awaitable } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import { commit } from '../transport/commit.js';
import type {
  CallOptions,
  CommitOptions,
  ReadOptions,
  SaveOptions,
  WatchOptions,
  WriteOptions,
} from '../transport/options.js';
import { save } from '../write/save.js';
import type { BaseModel } from './base-model.js';
import type { Filter, FilterArgument } from './filter-types.js';
import type { AnyModel, FieldName, Graph, GraphArgument, IsAny, Loaded, Shape } from './graph-types.js';
import { prepare } from './prepare.js';
import { deleting, writing } from './writing.js';

/** A class whose instances are `M`. */
type Class<M> = abstract new (...parts: never[]) => M;

/** An identifier: the value of the key field, or for a composite key an array of them in key order. */
export type Id = string | number | bigint | Date | readonly (string | number | bigint | boolean | Date)[];

/** A model as plain JSON. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as with JSON.parse, the caller knows the shape
export type Serialized = Record<string, any>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- lets a caller leave the type argument out
type Untyped = any;

/**
 * What the static `commit` returns: an `Awaitable`. To compare an override with overloads, the compiler erases their type
 * parameters to `any`, so an override need only return an Observable.
 */
type Committed<Data, Erased> = IsAny<Erased> extends true ? Observable<unknown> : Awaitable<Data>;

/** What `findAll` emits. */
export interface List<M> {
  /** The rows of the page, or all matches if there is no `size`. */
  result: M[];
  /** The number of matches on all pages or, unless `counted`, of those up to the end of this one. */
  total: number;
  /** Whether matches follow this page. Like `counted`, it is optional only in a list that you make yourself. */
  hasMore?: boolean;
  /** Whether the server counted the matches. If not, `total` is exact only on the last page. */
  counted?: boolean;
  /** Under `allowErrors`, the errors that came with the reply. */
  errors?: readonly QuerierError.Entry[];
}

function instanceOf(type: object, model: unknown): Instance {
  return isInstance(model) ? model : refuse(tableOf(type).name, '', 'type', 'Expected an instance of the model.');
}

/** The static members of every model: its names, its field table and its operations. */
export abstract class ModelStatics {
  /** The field that identifies a row, or several. By default `id`, else `uuid`. A model without one is embedded. */
  declare static identifier?: string | readonly string[];
  /** The name of one row in operations. By default `type`, less a trailing `Entity`. */
  declare static entity: string;
  /** The name of several rows in operations. By default the English plural of `entity`. */
  declare static plural: string;
  /** A Standard Schema, such as one of Zod, Valibot or ArkType, that the model must pass. */
  declare static schema?: StandardSchema;
  /** Whether an unknown key in a shape throws, rather than being ignored. */
  declare static strict?: boolean;
  /** Which invalid writes throw, rather than being held as issues. */
  declare static throws?: boolean | Readonly<Partial<Record<'required' | 'type' | 'rule', boolean>>>;

  /** The GraphQL type name: the model's tag. */
  static get type(): string {
    return tableOf(this).name;
  }

  /** The field table, by name. */
  static get fields(): ReadonlyMap<string, Field> {
    return tableOf(this).fields;
  }

  /** The fields of the identifier, in key order. An embedded model has none. */
  static get keyFields(): readonly Field[] {
    return tableOf(this).keys;
  }

  /** @internal */
  static [PREPARE](table: Table): void {
    prepare(table);
    // It is not declared above, since that would not compile under a subclass with its own static of the name.
    constraintsOf(table);
  }

  /** Fetches the rows that match a filter, by default with all fields but relations. */
  static findAll<
    M extends AnyModel,
    const G extends object | undefined = undefined,
    const F extends object = Filter<M>,
  >(
    this: Class<M>,
    filter?: FilterArgument<M, F>,
    graph?: GraphArgument<M, G>,
    options?: ReadOptions,
  ): Awaitable<List<Loaded<M, G>> & Record<'hasMore' | 'counted', boolean>> {
    return awaitable(() => findAll(this, filter, graph, options)) as never;
  }

  /** Fetches one row that has the values of a shape, or `null` if there is none. */
  static findOne<M extends AnyModel, const G extends object | undefined = undefined>(
    this: Class<M>,
    shape: Shape<NoInfer<M>>,
    graph?: GraphArgument<M, G>,
    options?: ReadOptions,
  ): Awaitable<Loaded<M, G> | null> {
    return awaitable(() => findOne(this, shape, graph, options)) as never;
  }

  /** Emits the rows that match a filter, at once and whenever they or anything within the graph changes. */
  static watchAll<
    M extends AnyModel,
    const G extends object | undefined = undefined,
    const F extends object = Filter<M>,
  >(
    this: Class<M>,
    filter?: FilterArgument<M, F>,
    graph?: GraphArgument<M, G>,
    options?: WatchOptions,
  ): Live<LiveList<Loaded<M, G>> & Record<'hasMore' | 'counted', boolean>> {
    return watch('all', this, filter, graph, options) as never;
  }

  /** Emits the row that has the values of a shape, at once and whenever anything within the graph changes. */
  static watchOne<M extends AnyModel, const G extends object | undefined = undefined>(
    this: Class<M>,
    shape: Shape<NoInfer<M>>,
    graph?: GraphArgument<M, G>,
    options?: WatchOptions,
  ): Live<LiveState<Loaded<M, G> | null>> {
    return watch('one', this, shape, graph, options) as never;
  }

  /** Creates a new model's row, or sends a stored one's changes. Emits the same instance. */
  static saveOne<M extends BaseModel, I extends M = M>(
    this: Class<M>,
    model: I,
    graph?: Graph<NoInfer<M>>,
    options?: SaveOptions,
  ): Awaitable<I> {
    return writing(
      () => [model],
      options,
      async () => (await save(this, [model], 'saveOne', graph, options))[0],
    );
  }

  /** Saves several models in as few operations as the server allows. Emits the same instances. */
  static saveAll<M extends BaseModel, I extends M = M>(
    this: Class<M>,
    models: readonly I[],
    graph?: Graph<NoInfer<M>>,
    options?: SaveOptions,
  ): Awaitable<I[]> {
    return writing(
      () => models,
      options,
      () => save(this, models, 'saveAll', graph, options),
    );
  }

  /** Deletes a row. Emits `false` if the server matched none. */
  static deleteOne(id: Id, options?: WriteOptions): Awaitable<boolean> {
    return deleting(this, [id], 'deleteOne', options);
  }

  /** Deletes rows. Emits `false` if the server matched none for some identifier. */
  static deleteAll(ids: readonly Id[], options?: WriteOptions): Awaitable<boolean> {
    return deleting(this, ids, 'deleteAll', options);
  }

  /**
   * Sends an operation and emits the reply's `data`; a subscription keeps emitting. All of the model's traffic passes
   * through here, so an override that returns `super.commit(operation, variables).pipe(...)` sees all of it.
   */
  static commit<Data = Untyped, Erased = false>(
    operation: string,
    variables?: Querier.Variables,
  ): Committed<Data, Erased>;
  /** Sends an operation with options, such as a scope or what a mutation affects, and emits the reply's `data`. */
  static commit<Data = Untyped, Erased = false>(
    operation: string,
    variables?: Querier.Variables,
    options?: CommitOptions,
  ): Committed<Data, Erased>;
  static commit(operation: string, variables?: Querier.Variables, options?: CommitOptions): Observable<unknown> {
    return awaitable(() => commit(this, operation, variables, options));
  }

  /** Enters serialised rows as server data, and gives their instances. */
  static hydrate<M extends BaseModel>(this: Class<M>, rows: readonly Serialized[], options?: CallOptions): M[];
  /** Enters a serialised row as server data, and gives its instance. */
  static hydrate<M extends BaseModel>(this: Class<M>, row: Serialized, options?: CallOptions): M;
  static hydrate(json: unknown, options?: CallOptions): unknown {
    const models = hydrate(cacheFor(options), tableOf(this), isList(json) ? Array.from(json) : [json]);
    return isList(json) ? models : models[0];
  }

  /** The instance of a row, if the scope has it. */
  static peek<M extends BaseModel>(this: Class<M>, id: Id, options?: CallOptions): M | undefined {
    const table = identifiedTable(this);
    const cache = cacheFor(options);
    const record = cache.mapOf(table).get(identityOf(table, id));
    if (record && cache.unread.size) markRead(cache, [record]);
    return record?.model as M | undefined;
  }

  /** The issues that a new model made from a payload would have. It makes none. */
  static check(payload: unknown): Issue[] {
    if (!isObject(payload)) return [{ path: '', code: 'type', message: 'Expected an object of fields.' }];
    const validation = new Validation(true);
    validation.model(tableOf(this), withSpreadValues(payload), true);
    return validation.issues;
  }

  /** A model's set fields as plain JSON, or `undefined` if it has none. `shallow` leaves relations out. */
  static serialize(model: BaseModel, shallow?: boolean): Serialized | undefined {
    return serialize(instanceOf(this, model), shallow);
  }

  /** The graph of a model's set fields, or `undefined` if it has none. `shallow` leaves relations out. */
  static treemap<M extends BaseModel>(model: M, shallow?: boolean): Graph<M> | undefined {
    const row = this.serialize(model, shallow);
    return row && (graphOf(instanceOf(this, model)[RECORD].table.fields, [row]) as never);
  }

  /** A graph as a GraphQL selection: `{uuid other{field}}`. */
  static unravel<M extends BaseModel>(this: Class<M>, graph: Graph<NoInfer<M>>): string {
    return printSelection(planOf(tableOf(this), graph, false).nodes);
  }

  /** One field's value as it travels on the wire. */
  static valuate<M extends BaseModel>(model: M, name: FieldName<M>): unknown {
    const instance = instanceOf(this, model);
    const { table } = instance[RECORD];
    const field = fieldNamed(table.fields, name, table);
    sync(instance, field);
    return encode(field, storedOf(instance, field), 'wire');
  }
}

/** Gives every class a static that is derived from its name until it is set. */
function derive(name: string, get: (this: typeof ModelStatics) => string): void {
  Object.defineProperty(ModelStatics, name, {
    get,
    set(this: object, value: unknown) {
      put(this, name, value);
    },
  });
}

derive('entity', function () {
  return this.type.replace(/(.)Entity$/, '$1');
});
derive('plural', function () {
  return pluralOf(this.entity);
});
