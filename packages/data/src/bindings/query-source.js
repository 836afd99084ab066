import { Subscription } from 'rxjs';
import { identifiedTable } from '../fields/table.js';
import { skip } from '../query/condition.js';
import { readAll, readOne } from '../query/read.js';
import { resolved } from '../transport/awaitable.js';
const rowsOf = ({ result }) => (Array.isArray(result) ? result : result ? [result] : []);
/** Text that is equal for equal graphs, and text that is equal for equal filters or shapes. */
function keysOf({ method, type, subject, graph }) {
    if (subject === skip)
        return ['', ''];
    try {
        const { plan, key } = (method === 'watchAll' ? readAll : readOne)(identifiedTable(type), subject, graph);
        return [plan.key, key];
    }
    catch (error) {
        // The live query gives the same error as its value.
        return ['', String(error)];
    }
}
/** The states of one live query. Each change within the graph gives a new state. */
export class QuerySource {
    query;
    key;
    scope;
    /** What two queries must share for the rows of one to stand in for those of the other. */
    family;
    subject;
    options;
    state;
    /** The cache that `state` and `previous` came from. Clearing the scope replaces it. */
    cache;
    /** The state of the query or the subscription before, until this one has an answer. */
    previous;
    prerendered = false;
    live;
    /** Set while the live query has ended under a subscriber. */
    restart;
    /** Follows the rows of `previous`. */
    following;
    constructor(query) {
        this.query = query;
        const { scope = query.scope, maxAge, allowErrors, keepPrevious } = query.options ?? {};
        const { poll, push } = query.onServer ? {} : (query.options ?? {});
        const [graph, subject] = keysOf(query);
        this.options = { scope, maxAge, allowErrors, poll, push, keepPrevious };
        this.scope = scope;
        this.cache = scope.cache;
        this.subject = subject;
        this.family = [query.type, scope, graph];
        this.key = [...this.family, subject, JSON.stringify([String(maxAge), allowErrors, poll, push, keepPrevious])];
    }
    /** Takes over from the component's last query. Call it before the first `read`. */
    after(last) {
        const related = last?.cache === this.cache && last.family.every((part, index) => part === this.family[index]);
        if (related && (this.options.keepPrevious || last.subject === this.subject))
            this.previous = last.state;
        return this;
    }
    read = () => {
        this.forgetCleared();
        // A live query that is left at once tells its first state and sends nothing.
        if (!this.state)
            this.open()?.subscribe(this.take).unsubscribe();
        return (this.state ??= this.stateWith([]));
    };
    /** The first `read` on a server or while hydrating, where an answer of any age is the one to show. */
    prerender = () => {
        if (!this.state)
            this.prerendered = true;
        return this.read();
    };
    subscribe = (listener) => {
        this.forgetCleared();
        // A view that was hidden subscribes again, and keeps its rows while they are fetched anew.
        if (this.state && rowsOf(this.state).length)
            this.previous = this.state;
        const subscription = new Subscription();
        const show = (state) => {
            if (this.take(state))
                listener();
        };
        const start = () => {
            this.restart = undefined;
            const live = (this.live = this.open());
            // The scope was cleared, as for a logout, so its rows must leave the screen.
            const complete = () => {
                this.restart = start;
                this.cache = this.scope.cache;
                show(this.stateWith([]));
            };
            subscription.add(live?.subscribe({ next: show, complete }));
        };
        start();
        // Rows that only stand in are not the live query's, but they too may be edited or deleted meanwhile.
        const { previous } = this;
        if (previous) {
            const changed = () => this.previous && show({ ...this.stateWith([]), loading: true });
            const following = (this.following = new Subscription());
            for (const row of rowsOf(previous))
                following.add(row.watch(this.query.graph).subscribe(changed));
            subscription.add(this.following);
        }
        // React's StrictMode subscribes twice in a row, and both times count as hydration.
        queueMicrotask(() => (this.prerendered = false));
        return () => {
            subscription.unsubscribe();
            this.live = this.restart = undefined;
        };
    };
    refetch = () => {
        this.restart?.();
        return this.live?.refetch() ?? resolved(undefined);
    };
    /** Drops the rows of a scope that was cleared while nothing subscribed. */
    forgetCleared() {
        const { cache } = this.scope;
        if (this.live || cache === this.cache)
            return;
        this.cache = cache;
        this.state = this.previous = undefined;
    }
    open() {
        const { method, type, subject, graph } = this.query;
        if (subject === skip)
            return undefined;
        const options = { ...this.options, anyAge: this.prerendered };
        return type[method](subject, graph, options);
    }
    stateWith(rows, total = 0) {
        const result = this.query.method === 'watchAll' ? { result: rows, total } : { result: rows[0] ?? null };
        return { ...result, loading: false, error: undefined };
    }
    /** Makes a state of the live query the current one, and tells whether a view may have to change. */
    take = (given) => {
        const { state: last, previous } = this;
        let state = given;
        if (previous && state.loading && !rowsOf(state).length) {
            const rows = rowsOf(previous).filter((row) => !row.$state.deleted);
            state = { ...this.stateWith(rows, previous.total), loading: true };
        }
        else if (previous) {
            this.previous = undefined;
            this.following?.unsubscribe();
        }
        const [before, rows] = [last && rowsOf(last), rowsOf(state)];
        if (last && (before === rows || (before.length === rows.length && rows.every((row, at) => row === before[at])))) {
            const parts = ['total', 'loading', 'error', 'errors'];
            if (!rows.length && parts.every((part) => state[part] === last[part]))
                return false;
            state = { ...state, result: last.result };
        }
        this.state = state;
        return true;
    };
}
