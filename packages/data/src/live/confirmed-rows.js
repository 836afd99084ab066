import { covers } from '../cache/coverage.js';
import { removeAll, search } from '../cache/members.js';
import { Tracker } from '../cache/tracker.js';
import { touches } from './dependencies.js';
import { matches } from './evaluate.js';
import { confirmed, otherSideOf } from './values.js';
/** The rows of a page as the server has them, kept right through changes wherever that can be done for certain. */
export class ConfirmedRows {
    read;
    dependencies;
    order;
    moved;
    tracker = new Tracker('confirmed');
    /** It changes in place, since copying a long list costs more than all else that a write does. */
    rows = [];
    total = 0;
    members = new Map();
    /** @param moved - Hears of each row that joins, leaves or moves. */
    constructor(read, dependencies, order, moved) {
        this.read = read;
        this.dependencies = dependencies;
        this.order = order;
        this.moved = moved;
    }
    /** Whether every match is among the rows. A `findOne` that found one may have others, unless it asked by identifier. */
    get isWhole() {
        const { request, identity } = this.read;
        if (request.kind === 'findOne')
            return !this.rows.length || identity !== undefined;
        return !this.order.offset && this.total <= this.rows.length;
    }
    /** Whether rows that it does not hold matter to it: they count, and they can shift the page. */
    get countsOthers() {
        return this.read.request.kind === 'findAll' && !this.isWhole;
    }
    /** Whether it is a `findOne` that has its row, so that other matches do not matter. */
    get isSatisfied() {
        return this.read.request.kind === 'findOne' && this.rows.length > 0;
    }
    has(model) {
        return this.members.has(model);
    }
    reset(rows, total) {
        const { members: before, tracker } = this;
        this.rows = rows;
        this.total = total;
        this.members = new Map();
        for (const row of rows)
            this.join(row);
        for (const tracked of before.values())
            tracker.remove(tracked);
    }
    /** @param counted - Whether `total` may or may not include the changes already. */
    apply(changes, counted) {
        const leaving = [];
        const moving = [];
        let exactness = 'exact';
        for (const change of changes) {
            const effect = this.effectOf(change, counted);
            if (effect === 'leave')
                leaving.push(change.record.model);
            else if (effect === 'place')
                moving.push(change.record.model);
            else if (exactness === 'exact')
                exactness = effect;
        }
        const mayBeCounted = this.countsOthers && changes.some((change) => this.mayHaveHad(change));
        const moved = leaving.length || moving.length ? this.move(leaving, moving) : 'exact';
        return [exactness, moved].find((other) => other !== 'exact') ?? (mayBeCounted ? 'upsert' : 'exact');
    }
    effectOf(change, counted) {
        const { read, dependencies, isWhole } = this;
        const { record, kind } = change;
        const isMember = this.has(record.model);
        if (kind === 'update' && !touches(change, dependencies.deciding))
            return 'exact';
        const verdict = record.status === 'deleted' && (isMember || isWhole) ? false : matches(read, record, confirmed);
        const unknown = [...change.fields.keys()].some((field) => field.generated && dependencies.deciding.has(field) && confirmed(record, field) === undefined);
        if (isMember) {
            if (verdict === false)
                return 'leave';
            if (unknown)
                return 'generated';
            if (!verdict)
                return 'membership';
            return kind !== 'update' || touches(change, dependencies.sorting) ? 'place' : 'exact';
        }
        if (this.isSatisfied)
            return 'exact';
        if (verdict === false) {
            // Outside the page, it may have been one of the total.
            return isWhole || kind !== 'update' || matches(read, record, otherSideOf(change, false)) === false
                ? 'exact'
                : 'page';
        }
        if (!verdict)
            return unknown ? 'generated' : 'membership';
        if (kind === 'delete' || !(isWhole || (kind !== 'update' && !counted)))
            return 'page';
        return covers(record, read.plan) ? 'place' : 'incomplete';
    }
    /** Whether a created row may have been among the total before, with any values but for its identifier. */
    mayHaveHad({ record, kind }) {
        const byIdentifier = (other, field) => other === record && record.table.keys.includes(field) ? confirmed(record, field) : undefined;
        return kind === 'upsert' && matches(this.read, record, byIdentifier) !== false;
    }
    move(leaving, moving) {
        const { order } = this;
        const hasMore = order.offset + this.rows.length < this.total || (this.isSatisfied && !this.isWhole);
        const members = moving.filter((model) => this.has(model));
        removeAll(this.rows, leaving);
        this.total -= leaving.length;
        for (const model of leaving)
            this.leave(model);
        // A row whose place is not certain stays where it was until the refetch.
        const rows = members.length ? removeAll(this.rows.slice(), members) : this.rows;
        for (const model of moving) {
            const index = search(rows, (row) => order.precedes(row, model));
            // At the edge of a page, the row may belong on the neighbouring one.
            const atEdge = (index === 0 && order.offset > 0) || (index === rows.length && hasMore && this.has(model));
            if (index === undefined || atEdge) {
                removeAll(this.rows, moving.filter((other) => !this.has(other)));
                return atEdge ? 'page' : 'order';
            }
            rows.splice(index, 0, model);
        }
        this.rows = rows;
        for (const model of moving) {
            if (this.join(model))
                this.total++;
            this.moved(model);
        }
        for (const model of rows.splice(order.limit))
            this.leave(model);
        return leaving.length && hasMore ? 'page' : 'exact';
    }
    join(model) {
        if (this.has(model))
            return false;
        this.members.set(model, this.tracker.add(model, this.read.plan));
        return true;
    }
    leave(model) {
        const tracked = this.members.get(model);
        if (tracked)
            this.tracker.remove(tracked);
        this.members.delete(model);
        this.moved(model);
    }
}
