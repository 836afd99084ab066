interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

/** Stands in for `setTimeout` and `Date.now` during a run, so that time passes only when the seed says so. */
export class Clock {
  readonly timers = new Set<Timer>();
  private now = Date.UTC(2024, 0, 1);

  /** Takes over, and returns the function that hands back. */
  install() {
    const [globals, now] = [{ setTimeout, clearTimeout }, Date.now];
    Object.assign(globalThis, {
      setTimeout: (callback: () => void, delay = 0) => {
        const timer = { due: this.now + delay, callback };
        this.timers.add(timer);
        return timer;
      },
      clearTimeout: (timer: Timer) => this.timers.delete(timer),
    });
    Date.now = () => this.now;
    return () => {
      Object.assign(globalThis, globals);
      Date.now = now;
    };
  }

  advance(milliseconds: number) {
    const end = this.now + milliseconds;
    for (;;) {
      const [next] = [...this.timers].sort((a, b) => a.due - b.due);
      if (!next || next.due > end) break;
      this.timers.delete(next);
      this.now = next.due;
      next.callback();
    }
    this.now = end;
  }
}
