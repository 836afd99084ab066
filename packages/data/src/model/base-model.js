import { observable } from 'rxjs';
import { batch } from '../cache/batch.js';
import { COERCE, RECORD, STATE, takeRecord } from '../cache/instance.js';
import { createRecord } from '../cache/record.js';
import { assign, coerceMember, initialise } from '../edits/assign.js';
import { read } from '../edits/edits.js';
import { fork } from '../edits/fork.js';
import { clear, revert } from '../edits/revert.js';
import { diffOf, serialize } from '../edits/serialize.js';
import { issuesOf } from '../edits/validate.js';
import { invalid } from '../errors.js';
import { isNil } from '../fields/plain.js';
import { tableOf } from '../fields/table.js';
import { dispose } from '../ingest/dispose.js';
import { resetDiff } from '../ingest/reset-diff.js';
import { fieldNamed, planOf } from '../query/plan.js';
import { commitInto } from '../read/commit-into.js';
import { findInto } from '../read/find-into.js';
import { awaitable, resolved } from '../transport/awaitable.js';
import { deleteModels, mark } from '../write/delete.js';
import { isUnconfirmed } from '../write/look-up.js';
import { save } from '../write/save.js';
import { inspectable } from './inspect.js';
import { ModelStatics } from './model-statics.js';
import { publicStateOf } from './state.js';
import { changesOf, eventsOf, watch } from './streams.js';
import { writing } from './writing.js';
const own = (model) => model;
function fieldsNamed(model, names) {
    const { table } = own(model)[RECORD];
    return [names].flat().map((name) => table.shapeField(name) ?? fieldNamed(table.fields, name, table));
}
/**
 * What every model has. Declare one with {@link defineModel}, or by extending {@link Model}.
 *
 * @typeParam Fields - The model's fields, which type its shapes and graphs.
 */
export class BaseModel extends ModelStatics {
    /** Makes a new model from some shapes, merged in order. */
    constructor(...parts) {
        super();
        const handed = takeRecord(new.target);
        own(this)[RECORD] = handed ?? createRecord(tableOf(new.target), undefined, 'new', undefined, own(this));
        own(this)[STATE] = undefined;
        if (!handed)
            initialise(own(this), parts);
    }
    /** Emits the instance at once, and after each change to its fields or its state. */
    get changes() {
        return changesOf(own(this));
    }
    /** What happens to the instance, field by field. */
    get $events() {
        return eventsOf(own(this));
    }
    /** Whether it is new, dirty, saving, valid and so on. */
    get $state() {
        return publicStateOf(own(this));
    }
    /** Deep-merges shapes into the model, at once. Arrays are replaced. */
    assign(...parts) {
        assign(own(this), parts);
        return resolved(this);
    }
    /** Sets the fields of a shape, and empties the other writable fields that are loaded, at once. */
    replace(shape) {
        assign(own(this), [shape], 'replace');
        return resolved(this);
    }
    /** Makes fields `undefined` on this instance, at once; by default all. That is no edit. */
    clear(keys) {
        clear(own(this), keys ? fieldsNamed(this, keys) : own(this)[RECORD].table.list);
        return resolved(this);
    }
    /** Drops the edits of some fields; by default all, and the mark for deletion. */
    revert(keys) {
        revert(own(this), keys && fieldsNamed(this, keys), isUnconfirmed(own(this)[RECORD]));
        return resolved(this);
    }
    /** Loads the row that has the shape's values; by default this identifier, or without one these set fields. */
    find(graph, shape, options) {
        return awaitable(() => findInto(own(this), graph, shape, options));
    }
    /** Creates the row, or sends the changes. A model that is marked is deleted instead. */
    save(graph, options) {
        return writing(() => [this], options, () => save(this.constructor, [this], 'saveOne', graph, options).then(() => this));
    }
    /** Deletes the row. Its instances are then cleared, and their streams complete. */
    delete(options) {
        if (!options?.local)
            return writing(() => [this], options, () => deleteModels([own(this)], options).then(() => this));
        mark(own(this));
        return resolved(this);
    }
    /** Sends an operation, and enters what `mapping` makes of the reply's `data` as this row's server data. */
    commit(operation, variables, mapping, options) {
        return awaitable(() => commitInto(own(this), operation, variables, mapping, options));
    }
    /** Emits the instance at once, and whenever a field within the graph changes, in related models too. */
    watch(graph) {
        return watch(own(this), planOf(own(this)[RECORD].table, graph));
    }
    /** Another instance of the same row, with edits of its own that others see once they are saved. */
    fork() {
        return batch(() => fork(own(this)));
    }
    /** Completes the streams and detaches the instance from its row. */
    dispose() {
        dispose(own(this));
    }
    /** What keeps the model from being saved. */
    validate() {
        return issuesOf(own(this));
    }
    /** The set fields as plain JSON, or `undefined` if there are none. `shallow` leaves relations out. */
    serialize(shallow) {
        return serialize(own(this), shallow);
    }
    /** Makes `JSON.stringify` give the serialised model. */
    toJSON() {
        return this.serialize() ?? {};
    }
    /** The graph of the set fields, or `undefined` if there are none. `shallow` leaves relations out. */
    treemap(shallow) {
        return own(this)[RECORD].table.model.treemap(this, shallow);
    }
    /** The identifier and the changed fields, as plain JSON. */
    serializeDiff() {
        return diffOf(own(this));
    }
    /** Takes the edits as stored, for callers who store them themselves. */
    resetDiff() {
        resetDiff(own(this));
    }
    /** Gives the diff, and resets it. A value that does not fit its type is a `ValidationError`. */
    patch() {
        const issues = this.validate().filter(({ code }) => code === 'type');
        if (issues.length)
            throw invalid(own(this)[RECORD].table.name, issues);
        const diff = this.serializeDiff();
        this.resetDiff();
        return diff;
    }
    /** A field's value as its `format` option presents it. */
    $format(name) {
        const [field] = fieldsNamed(this, [name]);
        const value = read(own(this), field);
        return field.options.format &&
            !isNil(value) &&
            !issuesOf(own(this)).some(({ path, code }) => path === name && code === 'type')
            ? field.options.format(value)
            : value;
    }
}
function defineMethod(key, value) {
    Object.defineProperty(BaseModel.prototype, key, { configurable: true, writable: true, value });
}
// These stand outside the class because React Native's Babel preset refuses a static block.
defineMethod(COERCE, function (field, type, input) {
    return coerceMember(own(this), field, type, input);
});
defineMethod(Symbol.for('nodejs.util.inspect.custom'), function () {
    return inspectable(own(this));
});
// RxJS settles on its key when it loads. A polyfill that loads later gives other libraries another.
for (const key of [
    observable,
    '@@observable',
    Symbol.observable ?? Symbol.for('https://github.com/benlesh/symbol-observable'),
]) {
    defineMethod(key, function () {
        return this.changes.asObservable();
    });
}
