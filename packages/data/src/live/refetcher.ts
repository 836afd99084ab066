import type { Cache } from '../cache/cache.js';
import type { RefetchReason } from '../cache/events.js';
import { queueOf } from '../write/queue.js';

/** How long a refetch waits, at most, for the other writes of a burst, and how often it looks. */
const BURST = { longest: 100, step: 10 };

/** The pause after a failed refetch that nobody waits for. It doubles with each failure. */
const BACKOFF = { first: 1000, longest: 30_000 };

/**
 * How much a refetch shows. `loading` raises that flag and reports a failure. `quiet` only reports a failure. `silent`
 * shows nothing while the server cannot be reached, so that a failed save does not cost a page its form.
 */
export type Visibility = 'loading' | 'quiet' | 'silent';

/** The refetches that one live query owes, and when to make them. */
export class Refetcher {
  /** What is due and not yet asked for. */
  private due = new Map<RefetchReason, Visibility>();
  /** When the last of those came up. A request from before cannot answer it. */
  private since = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private awaitsBurst = false;
  private failures = 0;

  constructor(
    private readonly cache: Cache,
    private readonly fetch: () => void,
  ) {}

  get isDue(): boolean {
    return this.due.size > 0;
  }

  get isLoading(): boolean {
    return [...this.due.values()].includes('loading');
  }

  add(reason: RefetchReason, visibility: Visibility): void {
    if (this.due.get(reason) !== 'loading') this.due.set(reason, visibility);
    if (reason !== 'start') this.since = this.cache.clock.tick();
  }

  /** Hands over what is due, to a request that is made now. */
  take(): { reasons: Map<RefetchReason, Visibility>; notBefore: number } {
    const taken = { reasons: this.due, notBefore: this.since };
    this.stop();
    this.due = new Map();
    return taken;
  }

  /** Fetches once the writes of a burst are over, and no longer waits out a backoff. */
  schedule(): void {
    if (this.awaitsBurst) return;
    const wait = (waited: number): void => {
      const isOver = (): boolean => !queueOf(this.cache).sending || waited >= BURST.longest;
      this.timer = setTimeout(() => (isOver() ? this.fetch() : wait(waited + BURST.step)), waited && BURST.step);
    };
    this.stop();
    this.awaitsBurst = true;
    wait(0);
  }

  succeeded(): void {
    this.failures = 0;
  }

  /** Takes back the reasons of a request that failed, and tries again later. */
  retry(reasons: ReadonlyMap<RefetchReason, Visibility>): void {
    for (const [reason, visibility] of reasons) if (!this.due.has(reason)) this.due.set(reason, visibility);
    const pause = Math.min(BACKOFF.first * 2 ** this.failures++, BACKOFF.longest);
    this.stop();
    this.timer = setTimeout(this.fetch, pause);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.awaitsBurst = false;
  }
}
