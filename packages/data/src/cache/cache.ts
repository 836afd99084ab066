import { Subject } from 'rxjs';
import { isKindOf } from '../fields/relations.js';
import type { Table } from '../fields/table.js';
import { Answers } from './answers.js';
import { Clock } from './clock.js';
import type { Update } from './commit.js';
import type { RefetchReason, ScopeEvent } from './events.js';
import { IdentityMap } from './identity-map.js';
import type { Instance } from './instance.js';
import type { CacheRecord } from './record.js';

/** The records of one scope, from its start or its last `clear` to the next. */
export class Cache {
  readonly clock = new Clock();
  readonly maps = new Map<Table, IdentityMap>();
  readonly answers = new Answers(this.clock);
  /** The instances that must not be collected. */
  readonly retained = new Set<Instance>();
  /** Restored records that were not read yet. */
  readonly unread = new Set<CacheRecord>();
  /** The records that have optimistic layers. */
  readonly layered = new Set<CacheRecord>();
  /** Written records and their times. An older reply must find them, to be refused. */
  readonly recentWrites = new Map<CacheRecord, number>();
  /** It completes when the cache is closed. */
  readonly updates = new Subject<Update>();
  /** Each ends something in flight when the cache is closed. */
  readonly aborts = new Set<() => void>();
  /** Called when the cache first meets a class. */
  onNewMap: ((map: IdentityMap) => void) | undefined;
  closed = false;
  /** Replies to requests from before this time may miss a write. */
  writtenAt = 0;
  /** When the requests in flight began, oldest first. */
  private readonly requests = new Set<number>();
  private collected = 0;
  private readonly samples =
    typeof FinalizationRegistry === 'undefined'
      ? undefined
      : new FinalizationRegistry<number>((weight) => this.countCollected(weight));

  constructor(private readonly events: Subject<ScopeEvent>) {}

  /** Tells those who watch the scope. The event is only made if there are any. */
  report(event: () => ScopeEvent): void {
    if (this.events.observed) this.events.next(event());
  }

  mapOf(table: Table): IdentityMap {
    let map = this.maps.get(table);
    if (!map) {
      this.maps.set(table, (map = new IdentityMap(this, table)));
      this.onNewMap?.(map);
    }
    return map;
  }

  /** Puts a record into its identity map. */
  add(record: CacheRecord): void {
    record.map!.set(record.identity, record);
    for (const index of record.map!.referrers) index.add(record);
    this.sample(record, 1);
  }

  /** Gives the time that a request's reply will count as. Pass it to `endRequest` afterwards. */
  beginRequest(): number {
    const time = this.clock.tick();
    this.requests.add(time);
    return time;
  }

  endRequest(time: number): void {
    this.requests.delete(time);
    const oldest = this.oldestRequest();
    for (const times of [this.recentWrites, ...Array.from(this.maps.values(), ({ tombstones }) => tombstones)]) {
      for (const [key, then] of times) {
        if (then > oldest) break;
        times.delete(key);
      }
    }
  }

  oldestRequest(): number {
    return this.requests.values().next().value ?? Infinity;
  }

  noteWrite(record: CacheRecord, time: number): void {
    this.writtenAt = this.mapOf(record.table).writtenAt = time;
    this.recentWrites.delete(record);
    if (this.requests.size) this.recentWrites.set(record, time);
  }

  /** Makes live queries refetch, and keeps older answers and replies from being reused. */
  invalidate(model?: object, reason: RefetchReason = 'invalidated'): void {
    this.writtenAt = this.clock.tick();
    this.answers.forgetWhere(({ type }) => !model || (model as { type: string }).type === type);
    for (const map of this.maps.values()) if (!model || isKindOf(map.table, model)) map.invalidate(this.writtenAt);
    this.updates.next({ kind: 'invalidate', model, reason });
  }

  close(): void {
    this.closed = true;
    this.updates.complete();
    for (const abort of this.aborts) abort();
    for (const held of [this.maps, this.retained, this.unread]) held.clear();
    this.answers.forgetWhere(() => true);
    this.onNewMap = undefined;
  }

  /**
   * Watches one record in place of `weight` that came with it. Their collection is the cue to sweep. An engine that
   * cannot tell of it sweeps as the cache grows.
   */
  sample(record: CacheRecord, weight: number): void {
    if (this.samples) this.samples.register(record, weight);
    else this.countCollected(weight);
  }

  /** Forgets the answers that name a row which is no longer here. */
  forgetIncompleteAnswers(): void {
    const maps = [...this.maps.values()];
    this.answers.forgetWhere(
      ({ type, identities, restored }) =>
        !restored && !maps.some((map) => map.table.name === type && identities.every((id) => map.get(id))),
    );
  }

  private countCollected(weight: number): void {
    const maps = [...this.maps.values()];
    this.collected += weight;
    if (this.collected * 4 < maps.reduce((sum, { size }) => sum + size, 0)) return;
    this.collected = 0;
    for (const map of maps) {
      map.sweep();
      map.referrers.length = 0;
    }
    this.forgetIncompleteAnswers();
  }
}
