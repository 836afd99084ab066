import { Tracker } from '../cache/tracker.js';
/** The rows that a live query shows. It follows the models within their graph. */
export class ShownRows {
    plan;
    /** A new array only when membership or order changes. */
    rows = [];
    tracker;
    tracked = new Map();
    /** @param listener - Runs after any change within the graph. */
    constructor(plan, listener) {
        this.plan = plan;
        this.tracker = new Tracker('fields', listener);
    }
    /** @param moved - The only rows that can have come, gone or moved, if they are known and few. */
    show(rows, moved) {
        const { tracked, tracker, rows: before } = this;
        const same = rows.length === before.length &&
            (moved?.every((row) => rows.indexOf(row) === before.indexOf(row)) ??
                rows.every((row, index) => row === before[index]));
        if (same)
            return;
        const present = new Set(moved?.filter((row) => rows.includes(row)) ?? rows);
        for (const row of present)
            if (!tracked.has(row))
                tracked.set(row, tracker.add(row, this.plan));
        for (const row of moved ?? before) {
            if (present.has(row) || !tracked.has(row))
                continue;
            tracker.remove(tracked.get(row));
            tracked.delete(row);
        }
        this.rows = rows.slice();
    }
    stop() {
        this.tracker.stop();
    }
}
