import type { Cache } from '../cache/cache.js';
import { RECORD, isDeleted, isInstance, isNew, type Instance } from '../cache/instance.js';
import type { Layer } from '../cache/layers.js';
import { foreignKey, targetOf } from '../cache/lookup.js';
import type { CacheRecord } from '../cache/record.js';
import { toStored } from '../edits/convert.js';
import { RepoError, invalid, refuse } from '../errors.js';
import type { FieldInfo } from '../fields/field-info.js';
import { isPlain, type Plain } from '../fields/plain.js';
import { parse } from '../fields/stored.js';
import { Validation } from '../fields/validation.js';
import { addLayers, liftLayers } from '../ingest/optimistic-layers.js';
import { transact } from '../ingest/transact.js';
import type { Transaction } from '../ingest/transaction.js';
import { indexOf } from '../live/live-index.js';
import { fieldNamed } from '../query/plan.js';
import { invalidateAffected } from '../transport/affects.js';
import { LayerList, deleteLayers } from '../write/optimistic.js';
import type { MutationOptions } from './types.js';

const isStored = (model: unknown): model is Instance => isInstance(model) && !isNew(model) && !isDeleted(model);

/** What a mutation shows before the server has answered. */
export class Guess {
  private readonly entries: [Instance, Plain | null][] = [];
  private layers: Layer[] = [];
  private cache: Cache | undefined;

  constructor(optimistic: MutationOptions['optimistic']) {
    const misuse = (): never => {
      throw new RepoError('`optimistic` must show values on stored models: (show) => show(album, { year: 1991 }).');
    };
    if (optimistic && typeof optimistic !== 'function') misuse();
    optimistic?.((model, values) => {
      const given: unknown = values;
      this.entries.push(isStored(model) && (given === null || isPlain(given)) ? [model, given] : misuse());
    });
  }

  get models(): Instance[] {
    return this.entries.map(([model]) => model);
  }

  private get hidden(): CacheRecord[] {
    return this.entries.filter(([, values]) => !values).map(([model]) => model[RECORD]);
  }

  show(cache: Cache): void {
    const list = new LayerList(cache);
    for (const [model, values] of this.entries) {
      const { table } = model[RECORD];
      for (const [name, value] of Object.entries(values ?? {})) {
        if (value !== undefined) addValue(cache, list, model, fieldNamed(table.fields, name, table), value);
      }
    }
    this.cache = cache;
    this.layers = [...list.finish(), ...deleteLayers(cache, this.hidden)];
    if (this.layers.length) transact(cache, { source: 'optimistic' }, (tx) => addLayers(tx, this.layers));
  }

  /** After a success, the values are the best that is known. The reply, entered next, and any refetch correct them. */
  confirm(tx: Transaction, wins: (record: CacheRecord, field: FieldInfo) => boolean): void {
    for (const { record, field, member, value } of this.layers) {
      if (field && !member && record.status !== 'deleted' && wins(record, field)) tx.set(record, field, value);
    }
  }

  /** A hidden row may still exist, so it is not deleted. It stays hidden until its lists have been fetched again. */
  liftAfterSuccess(): void {
    const cache = this.cache!;
    const hidden = new Set(this.hidden);
    this.lift(({ record, field, member }) => !(field ? member && hidden.has(member[RECORD]) : hidden.has(record)));
    if (!hidden.size) return;
    invalidateAffected(cache, [...new Set(this.hidden.map(({ table }) => table))]);
    void indexOf(cache)
      .refetched()
      .then(() => this.lift());
  }

  lift(test: (layer: Layer) => boolean = () => true): void {
    const lifted = new Set(this.layers.filter(test));
    this.layers = this.layers.filter((layer) => !lifted.has(layer));
    if (lifted.size) transact(this.cache, { source: 'optimistic' }, (tx) => liftLayers(tx, [...lifted]));
  }
}

function addValue(cache: Cache, list: LayerList, model: Instance, field: FieldInfo, value: unknown): void {
  const record = model[RECORD];
  const { name, keys } = record.table;
  const fail = (problem: string): never => refuse(name, field.name, 'type', problem);
  if (keys.includes(field) || (field.linked && field.element))
    fail('A guess cannot change an identifier or a many. Set the one of each member.');
  if (field.linked) {
    const target =
      value === null || (isStored(value) && value instanceof field.target!)
        ? value
        : fail('Expected a stored model or null.');
    const main = target && (target as Instance)[RECORD].model;
    list.link(record, field, main);
    if (field.key) list.add({ record, field: field.key, value: main && foreignKey(field, main) });
    return;
  }
  const validation = new Validation();
  validation.value(field, value, false, field.name);
  const issues = validation.issues.filter(({ code }) => code === 'type');
  if (issues.length) throw invalid(name, issues);
  const stored = toStored(field, field.codec ? parse(field, value) : value, undefined);
  for (const one of field.keyOf) list.link(record, one, targetOf(one, stored, cache));
  list.add({ record, field, value: stored });
}
