import { markRead } from '../cache/coverage.js';
import { RECORD, isInstance } from '../cache/instance.js';
import { storedOf } from '../edits/dirty.js';
import { sync } from '../edits/edits.js';
import { graphOf, serialize } from '../edits/serialize.js';
import { withSpreadValues } from '../edits/shape.js';
import { refuse } from '../errors.js';
import { isList, isObject, put } from '../fields/plain.js';
import { pluralOf } from '../fields/plural.js';
import { encode, identityOf } from '../fields/stored.js';
import { PREPARE, identifiedTable, tableOf } from '../fields/table.js';
import { Validation } from '../fields/validation.js';
import { hydrate } from '../ingest/hydrate.js';
import { watch } from '../live/watch.js';
import { fieldNamed, planOf } from '../query/plan.js';
import { printSelection } from '../query/print.js';
import { findAll, findOne } from '../read/find.js';
import { awaitable } from '../transport/awaitable.js';
import { cacheFor } from '../transport/call.js';
import { commit } from '../transport/commit.js';
import { save } from '../write/save.js';
import { prepare } from './prepare.js';
import { deleting, writing } from './writing.js';
function instanceOf(type, model) {
    return isInstance(model) ? model : refuse(tableOf(type).name, '', 'type', 'Expected an instance of the model.');
}
/** The static members of every model: its names, its field table and its operations. */
export class ModelStatics {
    /** The GraphQL type name: the model's tag. */
    static get type() {
        return tableOf(this).name;
    }
    /** The field table, by name. */
    static get fields() {
        return tableOf(this).fields;
    }
    /** The fields of the identifier, in key order. An embedded model has none. */
    static get keyFields() {
        return tableOf(this).keys;
    }
    /** @internal */
    static [PREPARE](table) {
        prepare(table);
    }
    /** Fetches the rows that match a filter, by default with all fields but relations. */
    static findAll(filter, graph, options) {
        return awaitable(() => findAll(this, filter, graph, options));
    }
    /** Fetches one row that has the values of a shape, or `null` if there is none. */
    static findOne(shape, graph, options) {
        return awaitable(() => findOne(this, shape, graph, options));
    }
    /** Emits the rows that match a filter, at once and whenever they or anything within the graph changes. */
    static watchAll(filter, graph, options) {
        return watch('all', this, filter, graph, options);
    }
    /** Emits the row that has the values of a shape, at once and whenever anything within the graph changes. */
    static watchOne(shape, graph, options) {
        return watch('one', this, shape, graph, options);
    }
    /** Creates a new model's row, or sends a stored one's changes. Emits the same instance. */
    static saveOne(model, graph, options) {
        return writing(() => [model], options, async () => (await save(this, [model], 'saveOne', graph, options))[0]);
    }
    /** Saves several models in as few operations as the server allows. Emits the same instances. */
    static saveAll(models, graph, options) {
        return writing(() => models, options, () => save(this, models, 'saveAll', graph, options));
    }
    /** Deletes a row. Emits `false` if the server matched none. */
    static deleteOne(id, options) {
        return deleting(this, [id], 'deleteOne', options);
    }
    /** Deletes rows. Emits `false` if the server matched none for some identifier. */
    static deleteAll(ids, options) {
        return deleting(this, ids, 'deleteAll', options);
    }
    static commit(operation, variables, options) {
        return awaitable(() => commit(this, operation, variables, options));
    }
    static hydrate(json, options) {
        const models = hydrate(cacheFor(options), tableOf(this), isList(json) ? Array.from(json) : [json]);
        return isList(json) ? models : models[0];
    }
    /** The instance of a row, if the scope has it. */
    static peek(id, options) {
        const table = identifiedTable(this);
        const cache = cacheFor(options);
        const record = cache.mapOf(table).get(identityOf(table, id));
        if (record && cache.unread.size)
            markRead(cache, [record]);
        return record?.model;
    }
    /** The issues that a new model made from a payload would have. It makes none. */
    static check(payload) {
        if (!isObject(payload))
            return [{ path: '', code: 'type', message: 'Expected an object of fields.' }];
        const validation = new Validation(true);
        validation.model(tableOf(this), withSpreadValues(payload), true);
        return validation.issues;
    }
    /** A model's set fields as plain JSON, or `undefined` if it has none. `shallow` leaves relations out. */
    static serialize(model, shallow) {
        return serialize(instanceOf(this, model), shallow);
    }
    /** The graph of a model's set fields, or `undefined` if it has none. `shallow` leaves relations out. */
    static treemap(model, shallow) {
        const row = this.serialize(model, shallow);
        return row && graphOf(instanceOf(this, model)[RECORD].table.fields, [row]);
    }
    /** A graph as a GraphQL selection: `{uuid other{field}}`. */
    static unravel(graph) {
        return printSelection(planOf(tableOf(this), graph, false).nodes);
    }
    /** One field's value as it travels on the wire. */
    static valuate(model, name) {
        const instance = instanceOf(this, model);
        const { table } = instance[RECORD];
        const field = fieldNamed(table.fields, name, table);
        sync(instance, field);
        return encode(field, storedOf(instance, field), 'wire');
    }
}
/** Gives every class a static that is derived from its name until it is set. */
function derive(name, get) {
    Object.defineProperty(ModelStatics, name, {
        get,
        set(value) {
            put(this, name, value);
        },
    });
}
derive('entity', function () {
    return this.type.replace(/(.)Entity$/, '$1');
});
derive('plural', function () {
    return pluralOf(this.entity);
});
