import { RECORD } from '../cache/instance.js';
import { isNil } from '../fields/plain.js';
import { compare } from './compare.js';
import { confirmed, shown, valueAt } from './values.js';
/** The order of a read's rows, and the part of them that it asks for. */
export class RowOrder {
    read;
    /** Whether the server sorts nulls as the largest value and breaks ties by identifier. */
    ordered = false;
    offset;
    limit;
    sort;
    constructor(read) {
        this.read = read;
        const list = read.request.kind === 'findAll' ? read.request : undefined;
        this.sort = list?.order ?? [];
        this.offset = list?.offset ?? 0;
        this.limit = list ? (list.limit ?? Infinity) : 1;
    }
    /** Whether the server puts one row before another; `undefined` if only it can tell. */
    precedes({ [RECORD]: a }, { [RECORD]: b }) {
        // Without a sort, any order is right as long as no page boundary depends on it.
        const knowsTies = this.ordered || (!this.sort.length && this.limit === Infinity);
        const order = this.compare((path, isTieBreak) => {
            const [left, right] = [valueAt(a, path, confirmed), valueAt(b, path, confirmed)];
            if (left === undefined || right === undefined || (isTieBreak && !knowsTies))
                return undefined;
            if (left !== null && right !== null)
                return compare(path.at(-1), left, right);
            return this.ordered || left === right ? +(left === null) - +(right === null) : undefined;
        });
        return order === undefined ? order : order <= 0;
    }
    /** The same with optimistic layers. Where only the server can tell, this guesses. */
    probablyPrecedes(a, b) {
        const valueOf = (record, path) => valueAt(record, path, shown);
        const order = this.compare((path) => {
            const [left, right] = [valueOf(a[RECORD], path), valueOf(b[RECORD], path)];
            if (isNil(left) || isNil(right))
                return +isNil(left) - +isNil(right);
            return (compare(path.at(-1), left, right) ?? left.toString().localeCompare(right.toString()));
        });
        return order <= 0;
    }
    compare(byPath) {
        for (const { path, dir } of this.sort) {
            const order = byPath(path, false);
            if (order !== 0)
                return order && (dir === 'asc' ? order : -order);
        }
        for (const key of this.read.table.keys) {
            const order = byPath([key], true);
            if (order !== 0)
                return order;
        }
        return 0;
    }
}
