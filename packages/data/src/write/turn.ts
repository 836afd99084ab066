import { batch } from '../cache/batch.js';
import type { Cache } from '../cache/cache.js';
import { stateOf } from '../cache/instance-state.js';
import { RECORD, isNew, type Instance } from '../cache/instance.js';
import { RepoError } from '../errors.js';
import { entry } from '../fields/plain.js';
import { detachIfDisposed } from '../ingest/dispose.js';
import type { Dialect } from '../querier/dialect.js';
import type { QueueEntry } from '../query/queue-entry.js';
import { cacheFor, type Call } from '../transport/call.js';
import { exchange } from '../transport/exchange.js';
import { callHook, type HookCall } from '../transport/hooks.js';
import type { CallOptions } from '../transport/options.js';
import { outcomeOf, outcomeOfCall, type Outcome } from '../transport/outcome.js';
import { addressOf, linesOf } from './address.js';
import { queueOf, type WriteQueue } from './queue.js';
import { reportDelete } from './refusal.js';

/**
 * How long a write waits behind a `before` hook. One that the hook itself awaits would wait for ever, and once the hook
 * has awaited anything, nothing tells such a write from a double click.
 */
const HOOK_TIMEOUT = 30_000;

/** By group, the `before` hooks that have not ended. */
const runningHooks = new WeakMap<WriteQueue, Map<number, Promise<unknown>>>();

/** The turns whose hooks are on the call stack. */
const calling: Turn[] = [];

function hookError(type: string): RepoError {
  return new RepoError(
    `${type}: a write cannot start while a before hook of the same row runs, or of one that it cascades to. Use an after hook.`,
  );
}

/**
 * The error for a write that a `before` hook is starting, at this moment, to one of its own rows.
 *
 * @param modelsOf - What it throws is for the write itself to report.
 */
export function refusalInsideHook(
  modelsOf: () => readonly Instance[],
  options: CallOptions | undefined,
): RepoError | undefined {
  if (!calling.length) return undefined;
  try {
    const models = modelsOf();
    const cache = cacheFor(options, models);
    const model = models.find((other) => calling.some((turn) => turn.cache === cache && turn.holds(other)));
    return model && hookError(model[RECORD].table.name);
  } catch {
    return undefined;
  }
}

/** One call's group of entries in the write queue. */
export class Turn {
  readonly queue: WriteQueue;
  private readonly group: number;
  private readonly entries = new Map<Instance, QueueEntry>();

  constructor(
    readonly cache: Cache,
    private readonly op: 'save' | 'delete',
  ) {
    this.queue = queueOf(cache);
    this.group = this.queue.openGroup();
  }

  /** Lines up for the rows of some models, beside those that it has. Gives a promise if it must wait. */
  claim(models: Iterable<Instance>): Promise<void> | undefined {
    const { queue } = this;
    for (const model of models) {
      if (!this.entries.has(model)) stateOf(model).claims++;
      const claimed = entry(this.entries, model, () => this.add(model, 'waiting'));
      for (const name of linesOf(model)) queue.addLine(claimed, name);
    }
    const turn = queue.takeTurn(this.group);
    return turn && this.limitWait(turn);
  }

  holds(model: Instance): boolean {
    const names = linesOf(model);
    return [...this.entries.values()].some(({ lines }) => lines.some((name) => names.includes(name)));
  }

  /** The entry for a write to a model's row: the one that was claimed or, if that has been used, one more. */
  entryFor(model: Instance, used?: ReadonlySet<QueueEntry>): QueueEntry {
    const claimed = this.entries.get(model);
    return claimed && !used?.has(claimed) ? claimed : this.add(model, 'preparing');
  }

  async runBeforeHooks(calls: readonly HookCall[]): Promise<void> {
    const running = entry(runningHooks, this.queue, () => new Map<number, Promise<unknown>>());
    let ended!: () => void;
    running.set(this.group, new Promise<void>((resolve) => (ended = resolve)));
    try {
      for (const call of calls) await this.call(call);
    } finally {
      running.delete(this.group);
      ended();
    }
  }

  /**
   * Runs the steps of one request, if there are any, and hands their result to `receive`, inside a batch. If they throw,
   * the result is the error alone.
   */
  async send<Result extends { error?: unknown }, T>(
    call: Call,
    steps: Dialect.Steps<Result> | undefined,
    receive: (result: Partial<Result>, outcome: Outcome, sentAt: number) => T,
  ): Promise<T> {
    const { cache, queue } = this;
    const sentAt = cache.beginRequest();
    let result: Partial<Result>;
    let outcome: Outcome;
    queue.sending++;
    try {
      result = steps ? await exchange(call, steps) : {};
      outcome = outcomeOf(result.error);
    } catch (error) {
      result = { error } as Partial<Result>;
      outcome = outcomeOfCall(call, error);
    }
    try {
      return batch(() => {
        const deleting = this.op === 'delete' && [...this.entries.keys()];
        const received = receive(result, outcome, sentAt);
        if (deleting) reportDelete(result.error, call.table, deleting);
        return received;
      });
    } finally {
      cache.endRequest(sentAt);
      queue.sending--;
    }
  }

  end(): void {
    this.queue.closeGroup(this.group);
    for (const model of this.entries.keys()) {
      stateOf(model).claims--;
      detachIfDisposed(model);
    }
    this.entries.clear();
  }

  private add(model: Instance, state: QueueEntry['state']): QueueEntry {
    const record = model[RECORD];
    const op = this.op === 'delete' ? 'delete' : isNew(model) ? 'create' : 'update';
    return this.queue.add(
      { group: this.group, op, type: record.table.name, ...addressOf(record), state },
      linesOf(model),
    );
  }

  private call(hook: HookCall): unknown {
    calling.push(this);
    try {
      return callHook(hook);
    } finally {
      calling.pop();
    }
  }

  /** Fails if a hook that is ahead of this turn, directly or through others, outlasts the time-out. */
  private limitWait(turn: Promise<void>): Promise<void> {
    const running = runningHooks.get(this.queue);
    if (!running?.size) return turn;
    const hooks = [...this.queue.groupsAhead(this.group)].flatMap((group) => running.get(group) ?? []);
    if (!hooks.length) return turn;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(hookError(this.entries.values().next().value!.type)), HOOK_TIMEOUT);
      void Promise.race([turn, Promise.all(hooks)]).then(() => clearTimeout(timer));
      void turn.then(resolve);
    });
  }
}
