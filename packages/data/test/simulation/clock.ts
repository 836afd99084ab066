import { drain } from '../live/link.js';
import type { Random } from './random.js';

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

const EPOCH = Date.UTC(2024, 0, 1);

/** Stands in for timers and both clocks during a run, so that time passes only when the seed says so. */
export class Clock {
  readonly timers = new Set<Timer>();
  now = 1000;

  /** Takes over, and returns the function that hands back. `jitter` stands in for `Math.random`, which delays may use. */
  install(jitter: Random) {
    const setTimeout = (callback: () => void, delay = 0) => {
      const timer = { due: this.now + delay, callback };
      this.timers.add(timer);
      return timer;
    };
    const restores = [
      replace(globalThis, 'setTimeout', setTimeout),
      replace(globalThis, 'clearTimeout', (timer: Timer) => this.timers.delete(timer)),
      replace(Date, 'now', () => EPOCH + Math.floor(this.now)),
      replace(performance, 'now', () => this.now),
      replace(Math, 'random', () => jitter.below(1000) / 1000),
    ];
    return () => restores.forEach((restore) => restore());
  }

  /** The time until the next timer is due. */
  get idle() {
    return this.next()!.due - this.now;
  }

  /** Runs the timers that fall due, each with the promises that it sets off, and tells whether there were any. */
  async advance(milliseconds: number) {
    const end = this.now + milliseconds;
    let ran = false;
    for (let timer = this.next(); timer && timer.due <= end; timer = this.next()) {
      this.timers.delete(timer);
      this.now = timer.due;
      timer.callback();
      ran = true;
      await drain();
    }
    this.now = end;
    return ran;
  }

  private next() {
    let next: Timer | undefined;
    for (const timer of this.timers) if (!next || timer.due < next.due) next = timer;
    return next;
  }
}

function replace(owner: any, name: string, value: unknown) {
  const original = owner[name];
  owner[name] = value;
  return () => void (owner[name] = original);
}
