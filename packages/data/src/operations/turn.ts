import { RepoError } from '../errors.js';
import { RECORD, type Instance, type SharedRecord } from '../store/record.js';
import { callHook, type HookCall } from './hooks.js';

/**
 * How long a write waits behind a `before` hook until it is taken to have come from inside that hook: briefly if such a
 * hook was on the stack of the call, and else long enough for a slow hook behind a double click.
 */
const PATIENCE = { suspected: 250, otherwise: 30_000 };

const HOOK_FRAME = /\bbefore(Save|Create|Update|Delete)\b/;

function fromHook({ table }: SharedRecord): RepoError {
  return new RepoError(
    `${table.name}: a write cannot start while a before hook of the same row runs. Use an after hook.`,
  );
}

/** The error for a write that is made from inside a `before` hook of one of its rows, at this moment. */
export function hookConflict(models: readonly Instance[]): RepoError | undefined {
  let suspected: boolean | undefined;
  for (const model of models) {
    const hook = model?.[RECORD]?.extra?.hook;
    if (hook?.running) return fromHook(model[RECORD]);
    if (hook) hook.suspected ||= suspected ??= HOOK_FRAME.test(new Error().stack ?? '');
  }
  return undefined;
}

/** A write's place in line on each of its records. */
export class Turn {
  /** Set if other writes come first. */
  readonly wait: Promise<unknown> | undefined;
  private readonly records: Set<SharedRecord>;
  private readonly over: Promise<void>;
  private readonly merges: number;
  private finish!: () => void;

  constructor(records: Iterable<SharedRecord>) {
    this.records = new Set(records);
    this.merges = this.countMerges();
    const ended = new Promise<void>((resolve) => (this.finish = resolve));
    const ahead = new Set<Promise<unknown>>();
    const guards: Promise<unknown>[] = [];
    for (const record of this.records) {
      const { turn, hook } = record.more();
      if (turn) ahead.add(turn);
      // An asynchronous hook that awaits this write would wait for ever. Nothing proves who made the call, so time decides.
      if (hook && !ahead.has(hook.done)) {
        ahead.add(hook.done);
        guards.push(
          new Promise((resolve, reject) => {
            const timer = setTimeout(
              () => reject(fromHook(record)),
              PATIENCE[hook.suspected ? 'suspected' : 'otherwise'],
            );
            void hook.done.then(() => resolve(clearTimeout(timer)));
          }),
        );
      }
    }
    this.wait = ahead.size ? Promise.all([...ahead, ...guards]) : undefined;
    this.wait?.catch(() => undefined);
    this.over = ahead.size ? Promise.all([...ahead, ended]).then(() => this.leave()) : ended;
    for (const record of this.records) record.extra!.turn = this.over;
  }

  /** Takes more records into the turn, unless another write has one of them or has come to share one of its own. */
  extend(records: readonly SharedRecord[]): boolean {
    const more = records.filter((record) => !this.records.has(record));
    if (more.some(({ extra }) => !!extra?.turn) || this.countMerges() > this.merges) return false;
    for (const record of more) {
      this.records.add(record);
      record.more().turn = this.over;
    }
    return true;
  }

  /** Runs `before` hooks, during which no other write to the turn's records can get through. */
  async prepare(calls: readonly HookCall[]): Promise<void> {
    let done!: () => void;
    const hook = { running: false, suspected: false, done: new Promise<void>((resolve) => (done = resolve)) };
    for (const record of this.records) record.extra!.hook = hook;
    try {
      for (const call of calls) {
        hook.running = true;
        const result = callHook(call);
        hook.running = false;
        await result;
      }
    } finally {
      for (const record of this.records) record.extra!.hook = undefined;
      done();
    }
  }

  end(): void {
    this.finish();
    if (!this.wait) this.leave();
  }

  private countMerges(): number {
    return [...this.records].filter(({ extra }) => extra?.merged).length;
  }

  private leave(): void {
    for (const { extra } of this.records) if (extra!.turn === this.over) extra!.turn = undefined;
  }
}
