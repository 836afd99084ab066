import { observable, type BehaviorSubject, type Observable, type Observer, type Subscribable } from 'rxjs';
import { batch } from '../cache/batch.js';
import { COERCE, RECORD, STATE, takeRecord, type Instance } from '../cache/instance.js';
import type { ModelEvent } from '../cache/model-events.js';
import { createRecord } from '../cache/record.js';
import { assign, coerceMember, initialise } from '../edits/assign.js';
import { read } from '../edits/edits.js';
import { fork } from '../edits/fork.js';
import { report } from '../edits/reported.js';
import { clear, revert } from '../edits/revert.js';
import { diffOf, serialize } from '../edits/serialize.js';
import { issuesOf } from '../edits/validate.js';
import { invalid, type Issue } from '../errors.js';
import type { Constraint } from '../fields/constraints.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isNil } from '../fields/plain.js';
import { tableOf } from '../fields/table.js';
import { dispose } from '../ingest/dispose.js';
import { resetDiff } from '../ingest/reset-diff.js';
import type { Querier } from '../querier/querier.js';
import { fieldNamed, planOf } from '../query/plan.js';
import { commitInto } from '../read/commit-into.js';
import { findInto } from '../read/find-into.js';
import { awaitable, resolved, type Awaitable } from '../transport/awaitable.js';
import type { CommitOptions, DeleteOptions, ReadOptions, SaveOptions } from '../transport/options.js';
import { deleteModels, mark } from '../write/delete.js';
import { isUnconfirmed } from '../write/look-up.js';
import { save } from '../write/save.js';
import type { Graph, Own, Shape, Unloaded } from './graph-types.js';
import { inspectable } from './inspect.js';
import { ModelStatics, type Serialized } from './model-statics.js';
import { publicStateOf, type ModelState } from './state.js';
import { changesOf, eventsOf, watch } from './streams.js';
import { writing } from './writing.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a plain `BaseModel` stands for any model */

/** A model's `changes`. */
export interface Changes<M> extends BehaviorSubject<M> {
  /** RxJS's own list of subscribers, typed so that any model is a `BaseModel`. */
  observers: Observer<any>[];
}

const own = (model: object): Instance => model as Instance;

function fieldsNamed(model: object, names: readonly string[]): FieldInfo[] {
  const { table } = own(model)[RECORD];
  return [names].flat().map((name) => table.shapeField(name) ?? fieldNamed(table.fields, name, table));
}

/**
 * What every model has. Declare one with {@link defineModel}, or by extending {@link Model}.
 *
 * @typeParam Fields - The model's fields, which type its shapes and graphs.
 */
export abstract class BaseModel<Fields = any> extends ModelStatics {
  /** Makes a new model from some shapes, merged in order. */
  constructor(...parts: (Shape<Fields> | undefined)[]) {
    super();
    const handed = takeRecord(new.target);
    own(this)[RECORD] = handed ?? createRecord(tableOf(new.target), undefined, 'new', undefined, own(this));
    own(this)[STATE] = undefined;
    if (!handed) initialise(own(this), parts);
  }

  /** Emits the instance at once, and after each change to its fields or its state. */
  get changes(): Changes<Unloaded<this>> {
    return changesOf(own(this)) as never;
  }

  /** What happens to the instance, field by field. */
  get $events(): Observable<ModelEvent> {
    return eventsOf(own(this));
  }

  /** Whether it is new, dirty, saving, valid and so on. */
  get $state(): ModelState<Partial<Fields>> {
    return publicStateOf(own(this)) as never;
  }

  /** Makes `from(model)` emit what `changes` emits. */
  declare [Symbol.observable]: () => Subscribable<Unloaded<this>>;

  /** Deep-merges shapes into the model, at once. Arrays are replaced. */
  assign(...parts: (Own<this, Fields>['shape'] | undefined)[]): Awaitable<this> {
    assign(own(this), parts);
    return resolved(this);
  }

  /** Sets the fields of a shape, and empties the other writable fields that are loaded, at once. */
  replace(shape: Own<this, Fields>['shape']): Awaitable<this> {
    assign(own(this), [shape], 'replace');
    return resolved(this);
  }

  /** Makes fields `undefined` on this instance, at once; by default all. That is no edit. */
  clear(keys?: readonly Own<this, Fields>['name'][]): Awaitable<this> {
    clear(own(this), keys ? fieldsNamed(this, keys) : own(this)[RECORD].table.list);
    return resolved(this);
  }

  /** Drops the edits of some fields; by default all, and the mark for deletion. */
  revert(keys?: readonly Own<this, Fields>['name'][]): Awaitable<this> {
    revert(own(this), keys && fieldsNamed(this, keys), isUnconfirmed(own(this)[RECORD]));
    return resolved(this);
  }

  /** Loads the row that has the shape's values; by default this identifier, or without one these set fields. */
  find(graph?: Own<this, Fields>['graph'], shape?: Own<this, Fields>['shape'], options?: ReadOptions): Awaitable<this> {
    return awaitable(() => findInto(own(this), graph, shape, options)) as never;
  }

  /** Creates the row, or sends the changes. A model that is marked is deleted instead. */
  save(graph?: Own<this, Fields>['graph'], options?: SaveOptions): Awaitable<this> {
    return writing(
      () => [this],
      options,
      () => save(this.constructor, [this], 'saveOne', graph, options).then(() => this),
    );
  }

  /** Deletes the row. Its instances are then cleared, and their streams complete. */
  delete(options?: DeleteOptions): Awaitable<this> {
    if (!options?.local)
      return writing(
        () => [this],
        options,
        () => deleteModels([own(this)], options).then(() => this),
      );
    mark(own(this));
    return resolved(this);
  }

  /** Sends an operation, and enters what `mapping` makes of the reply's `data` as this row's server data. */
  commit<Data = any>(
    operation: string,
    variables?: Querier.Variables,
    mapping?: (data: Data) => Serialized | null | undefined,
    options?: CommitOptions,
  ): Awaitable<this> {
    return awaitable(() => commitInto(own(this), operation, variables, mapping, options)) as never;
  }

  /** Emits the instance at once, and whenever a field within the graph changes, in related models too. */
  watch(graph?: Own<this, Fields>['graph']): Observable<this> {
    return watch(own(this), planOf(own(this)[RECORD].table, graph)) as never;
  }

  /** Another instance of the same row, with edits of its own that others see once they are saved. */
  fork(): this {
    return batch(() => fork(own(this))) as never;
  }

  /** Completes the streams and detaches the instance from its row. */
  dispose(): void {
    dispose(own(this));
  }

  /** What keeps the model from being saved. */
  validate(): Issue[] {
    return issuesOf(own(this));
  }

  /** Adds issues to `$state.issues` as if the server had raised them. Each lasts while its field keeps its value. */
  $report(issues: readonly (Issue | Constraint<Own<this, Fields>['name']>)[]): void {
    report(own(this), issues);
  }

  /** The set fields as plain JSON, or `undefined` if there are none. `shallow` leaves relations out. */
  serialize(shallow?: boolean): Serialized | undefined {
    return serialize(own(this), shallow);
  }

  /** Makes `JSON.stringify` give the serialised model. */
  toJSON(): Serialized {
    return this.serialize() ?? {};
  }

  /** The graph of the set fields, or `undefined` if there are none. `shallow` leaves relations out. */
  treemap<M extends BaseModel>(this: M, shallow?: boolean): Graph<M> | undefined {
    return own(this)[RECORD].table.model.treemap(this, shallow);
  }

  /** The identifier and the changed fields, as plain JSON. */
  serializeDiff(): Serialized {
    return diffOf(own(this));
  }

  /** Takes the edits as stored, for callers who store them themselves. */
  resetDiff(): void {
    resetDiff(own(this));
  }

  /** Gives the diff, and resets it. A value that does not fit its type is a `ValidationError`. */
  patch(): Serialized {
    const issues = this.validate().filter(({ code }) => code === 'type');
    if (issues.length) throw invalid(own(this)[RECORD].table.name, issues);
    const diff = this.serializeDiff();
    this.resetDiff();
    return diff;
  }

  /** A field's value as its `format` option presents it. */
  $format(name: Own<this, Fields>['name']): any {
    const [field] = fieldsNamed(this, [name]);
    const value = read(own(this), field!);
    return field!.options.format &&
      !isNil(value) &&
      !issuesOf(own(this)).some(({ path, code }) => path === name && code === 'type')
      ? field!.options.format(value)
      : value;
  }

  /** Runs before `find`. It may be async, and a throw cancels. */
  beforeLoad?(): unknown;
  /** Runs after a read has brought the row, before the read emits. It may be async. */
  afterLoad?(): unknown;
  /** Runs before a create or an update. It may be async, a throw cancels, and its edits are sent. */
  beforeSave?(): unknown;
  /** Runs after a create or an update. It may be async, and may save again. */
  afterSave?(): unknown;
  /** Runs before a create, after `beforeSave`. */
  beforeCreate?(): unknown;
  /** Runs after a create, before `afterSave`. */
  afterCreate?(): unknown;
  /** Runs before an update, after `beforeSave`. */
  beforeUpdate?(): unknown;
  /** Runs after an update, before `afterSave`. */
  afterUpdate?(): unknown;
  /** Runs before a delete. It may be async, and a throw cancels. */
  beforeDelete?(): unknown;
  /** Runs after a delete, when the fields are cleared. It may be async. */
  afterDelete?(): unknown;
  /** Runs before `revert`. A throw cancels. */
  beforeRevert?(): unknown;
  /** Runs after `revert`. */
  afterRevert?(): unknown;
  /** Runs before a write to a field, other than the constructor's. A throw cancels. */
  beforeSet?(field: string, value: unknown, previous: unknown): unknown;
  /** Runs after a write to a field, other than the constructor's. */
  afterSet?(field: string, value: unknown, previous: unknown): unknown;
}

function defineMethod(key: PropertyKey, value: (this: BaseModel, ...args: never[]) => unknown): void {
  Object.defineProperty(BaseModel.prototype, key, { configurable: true, writable: true, value });
}

// These stand outside the class because React Native's Babel preset refuses a static block.
defineMethod(COERCE, function (field: FieldInfo, type: FieldInfo, input: unknown) {
  return coerceMember(own(this), field, type, input);
});
defineMethod(Symbol.for('nodejs.util.inspect.custom'), function () {
  return inspectable(own(this));
});
// RxJS settles on its key when it loads. A polyfill that loads later gives other libraries another.
for (const key of [
  observable,
  '@@observable',
  Symbol.observable ?? Symbol.for('https://github.com/benlesh/symbol-observable'),
]) {
  defineMethod(key, function () {
    return this.changes.asObservable();
  });
}
