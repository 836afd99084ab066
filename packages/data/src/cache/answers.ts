import type { Table } from '../fields/table.js';
import type { Matches } from '../query/list-size.js';
import type { Clock } from './clock.js';
import type { Instance } from './instance.js';

/** The rows that a read gave, by identity. */
export interface Answer extends Matches {
  readonly type: string;
  readonly identities: readonly unknown[];
  readonly time: number;
  /** The tables whose rows decide it. A snapshot does not tell. */
  readonly tables?: readonly Table[];
  /** Whether it came with a snapshot and was not used yet. */
  restored?: boolean;
}

const MOST_ANSWERS = 500;

/** How many rows may be kept alive for `maxAge`. The latest answer is kept whatever its size. */
const MOST_RETAINED_ROWS = 50_000;

/** The answers to the last reads, for `maxAge` and for snapshots. */
export class Answers {
  readonly all = new Map<string, Answer>();
  /** The models of the answers that were read with `maxAge`, oldest first. */
  private readonly retained = new Map<string, { models: readonly Instance[]; until: number }>();
  private retainedRows = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private nextExpiry = Infinity;

  constructor(private readonly clock: Clock) {}

  remember(key: string, answer: Answer): void {
    const { all } = this;
    if ((all.get(key)?.time ?? 0) > answer.time) return;
    all.delete(key);
    all.set(key, answer);
    if (all.size > MOST_ANSWERS && !answer.restored) this.forget(all.keys().next().value!);
  }

  /** Keeps the models of an answer alive until it is `maxAge` old. */
  retain(key: string, models: readonly Instance[], maxAge: number): void {
    const answer = this.all.get(key);
    if (!answer) return;
    const until = Math.max(answer.time + maxAge, this.retained.get(key)?.until ?? 0);
    this.release(key);
    this.retainedRows += models.length;
    for (const oldest of this.retained.keys()) {
      if (this.retainedRows <= MOST_RETAINED_ROWS) break;
      this.release(oldest);
    }
    this.retained.set(key, { models, until });
    if (until < this.nextExpiry) this.expireAt(until);
  }

  forgetWhere(test: (answer: Answer) => boolean): void {
    for (const [key, answer] of this.all) if (test(answer)) this.forget(key);
    if (!this.retained.size) this.expireAt(Infinity);
  }

  expire(): void {
    const now = this.clock.tick();
    let next = Infinity;
    for (const [key, { until }] of this.retained) {
      if (until <= now) this.release(key);
      else next = Math.min(next, until);
    }
    this.expireAt(next);
  }

  private expireAt(time: number): void {
    clearTimeout(this.timer);
    this.nextExpiry = time;
    if (time < Infinity) this.timer = expireLater(new WeakRef(this), time - this.clock.tick());
  }

  private forget(key: string): void {
    this.all.delete(key);
    this.release(key);
  }

  private release(key: string): void {
    this.retainedRows -= this.retained.get(key)?.models.length ?? 0;
    this.retained.delete(key);
  }
}

/** The timer keeps neither the scope nor a Node process alive. */
function expireLater(answers: WeakRef<Answers>, delay: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(() => answers.deref()?.expire(), Math.min(Math.max(delay, 0) + 1, 2 ** 30));
  (timer as { unref?(): void }).unref?.();
  return timer;
}
