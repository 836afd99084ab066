import type { Cache } from '../cache/cache.js';
import type { RefetchReason } from '../cache/events.js';
import { queueOf } from '../write/queue.js';

/** How long a refetch waits, at most, for the other writes of a burst, and how often it looks. */
const BURST = { longest: 100, step: 10 };

/** The pause after a quiet refetch has failed. It doubles with each failure. */
const BACKOFF = { first: 1000, longest: 30_000 };

/** When to look again for a write that timed out, since the server may commit it after the first refetch. */
const RECHECKS = [2000, 10_000, 30_000];

/** Why a live query fetches, each reason with whether it shows as `loading`. One that does not is quiet. */
export type Reasons = Map<RefetchReason, boolean>;

export const showsLoading = (reasons: Reasons | undefined): boolean => [...(reasons?.values() ?? [])].includes(true);

/** The refetches that one live query owes, and when to make them. */
export class Refetcher {
  /** What is not yet asked for. */
  due: Reasons = new Map();
  /** When the answer last became outdated. A request from before cannot replace it. */
  outdatedAt = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private rechecks: ReturnType<typeof setTimeout>[] = [];
  private awaitsBurst = false;
  private failures = 0;

  constructor(
    private readonly cache: Cache,
    private readonly fetch: () => void,
  ) {}

  add(reason: RefetchReason, loading: boolean): void {
    this.due.set(reason, loading || !!this.due.get(reason));
    if (reason !== 'start' && reason !== 'poll') this.outdatedAt = this.cache.clock.tick();
  }

  /** Hands over what is due, to a request that is made now. */
  take(): Reasons {
    const { due } = this;
    this.cancel();
    this.due = new Map();
    return due;
  }

  /** Fetches once the writes of a burst are over, and no longer waits out a backoff. */
  schedule(): void {
    if (this.awaitsBurst) return;
    const wait = (waited: number): void => {
      const isOver = (): boolean => !queueOf(this.cache).sending || waited >= BURST.longest;
      this.timer = setTimeout(() => (isOver() ? this.fetch() : wait(waited + BURST.step)), waited && BURST.step);
    };
    this.cancel();
    this.awaitsBurst = true;
    wait(0);
  }

  succeeded(): void {
    this.failures = 0;
  }

  /** Takes back the quiet reasons of a request that failed, and tries again later. A poll comes again by itself. */
  failed(reasons: Reasons): void {
    for (const [reason, loading] of reasons)
      if (!loading && reason !== 'poll' && !this.due.has(reason)) this.due.set(reason, false);
    if (!this.due.size) return;
    this.cancel();
    this.timer = setTimeout(this.fetch, Math.min(BACKOFF.first * 2 ** this.failures++, BACKOFF.longest));
  }

  /** Runs `recheck` a few times from now on, in place of the rechecks that were planned before. */
  planRechecks(recheck: () => void): void {
    this.rechecks.forEach(clearTimeout);
    this.rechecks = RECHECKS.map((delay) => setTimeout(recheck, delay));
  }

  stop(): void {
    this.rechecks.forEach(clearTimeout);
    this.cancel();
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.awaitsBurst = false;
  }
}
