/** How far the wall clock may fall behind the monotonic one between two ticks before it counts as set back. */
const SLACK = 1000;
const monotonicNow = () => (typeof performance === 'undefined' ? 0 : performance.now());
/**
 * Milliseconds that never repeat or run backwards, so that times also order events. It goes by the wall clock, which
 * keeps running while a device sleeps, and by the monotonic clock across a moment when the wall clock was set back.
 */
export class Clock {
    time = 0;
    wall = Date.now();
    monotonic = monotonicNow();
    correction = 0;
    tick() {
        const wall = Date.now();
        const monotonic = monotonicNow();
        const lag = monotonic - this.monotonic - (wall - this.wall);
        if (wall < this.wall || lag > SLACK)
            this.correction += Math.max(lag, this.wall - wall);
        this.wall = wall;
        this.monotonic = monotonic;
        return (this.time = Math.max(wall + this.correction, this.time + 0.001));
    }
}
