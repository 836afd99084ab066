import { RECORD, isNew } from '../cache/instance.js';
import { hasRowLayer } from '../cache/layers.js';
import { FEW, removeAll, search } from '../cache/members.js';
import { touches } from './dependencies.js';
import { matches } from './evaluate.js';
import { confirmed, shown } from './values.js';
/** The confirmed rows with optimistic writes on top, so that one can be taken back without a request. */
export class OptimisticRows {
    cache;
    read;
    dependencies;
    order;
    confirmedRows;
    /** Writes that have ended, but whose rows keep their guessed places until the refetch. */
    kept = new Map();
    guesses = new Map();
    /** Absent while there are no guesses. */
    arranged;
    surplus = 0;
    constructor(cache, read, dependencies, order, confirmedRows) {
        this.cache = cache;
        this.read = read;
        this.dependencies = dependencies;
        this.order = order;
        this.confirmedRows = confirmedRows;
    }
    get rows() {
        const { arranged, order } = this;
        return arranged && arranged.length > order.limit
            ? arranged.slice(0, order.limit)
            : (arranged ?? this.confirmedRows.rows);
    }
    get total() {
        return this.confirmedRows.total + this.surplus;
    }
    has(model) {
        return this.guesses.has(model);
    }
    /** Looks again at some rows, or at all. A few cost a search each, however many others have guesses. */
    update(touched) {
        const { guesses } = this;
        const all = () => [
            ...guesses.keys(),
            ...this.kept.keys(),
            ...Array.from(this.cache.layered, ({ model }) => model),
        ];
        for (const model of touched ?? all()) {
            const guess = this.guess(model);
            this.surplus += (guess?.count ?? 0) - (guesses.get(model)?.count ?? 0);
            if (guess)
                guesses.set(model, guess);
            else
                guesses.delete(model);
        }
        if (!guesses.size)
            this.arranged = undefined;
        else if (this.arranged && touched && touched.size <= FEW)
            this.arrange(this.arranged, [...touched]);
        else
            this.arrange(this.confirmedRows.rows.slice(), [...guesses.keys()].filter((model) => guesses.get(model).place));
    }
    arrange(rows, models) {
        const { confirmedRows, order } = this;
        const placeOf = (model) => this.guesses.get(model)?.place;
        const out = new Set(models);
        this.arranged = removeAll(rows, models);
        for (const model of models) {
            const place = placeOf(model);
            if (place === 'hidden' || (!place && !confirmedRows.has(model)))
                continue;
            // A row that is where the server has it goes after the nearest such row before it, and before the next.
            let before = place ? -1 : confirmedRows.rows.indexOf(model) - 1;
            while (before >= 0 && (placeOf(confirmedRows.rows[before]) ?? out.has(confirmedRows.rows[before])))
                before--;
            const start = before < 0 ? 0 : rows.indexOf(confirmedRows.rows[before]) + 1;
            const index = search(rows, (row) => !!(place ?? placeOf(row)) && order.probablyPrecedes(row, model), start);
            rows.splice(index, 0, model);
            out.delete(model);
        }
    }
    guess(model) {
        const { read, confirmedRows, dependencies } = this;
        const record = model[RECORD];
        const kept = this.kept.get(model);
        const layers = record.extras?.layers;
        if (!(layers ?? kept) || record.model !== model || record.table !== read.table || record.status === 'deleted')
            return undefined;
        const changes = (fields) => [...fields].some((field) => layers?.byField.has(field)) || (!!kept && touches(kept, fields));
        const deletes = hasRowLayer(record, 'delete');
        const creates = hasRowLayer(record, 'create') || (kept?.kind === 'create' && !isNew(model));
        if (!deletes && !creates && (isNew(model) || !changes(dependencies.deciding)))
            return undefined;
        const isMember = confirmedRows.has(model);
        const before = isMember || (!confirmedRows.isWhole && !creates && !isNew(model) && matches(read, record, confirmed));
        const after = !deletes && (matches(read, record, shown) ?? before);
        const count = before === undefined || after === undefined ? 0 : +after - +before;
        const placed = isMember ? changes(dependencies.sorting) : before === false && !this.order.offset;
        const place = after ? (placed ? 'placed' : undefined) : isMember ? 'hidden' : undefined;
        return (place ?? count) ? { place, count } : undefined;
    }
}
