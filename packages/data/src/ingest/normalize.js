import { STATE, instantiate } from '../cache/instance.js';
import { foreignKey } from '../cache/lookup.js';
import { CacheRecord, createRecord, restamp, writable } from '../cache/record.js';
import { reindex } from '../cache/referrers.js';
import { DecodeError, LimitError } from '../errors.js';
import { entry, equal, isObject } from '../fields/plain.js';
import { onesOf, withPartners } from '../fields/relations.js';
import { folded } from '../fields/stored.js';
import { Decoder, mismatch, nodesOf } from './decode.js';
import { endDoubts } from './doubts.js';
import { isBare, markLoaded } from './loaded.js';
/** The most rows that one reply may bring, related rows included. That many small ones fit a heap of 512 MB. */
const MOST_ROWS = 500_000;
/** How many new records one sample stands for when the cache watches for their collection. */
const SAMPLE = 256;
let passes = 0;
/**
 * Enters rows into records, all or none. `rows` fills only records that nobody has seen yet and notes the changes to
 * the others, which `apply` then makes.
 */
export class Normalizer extends Decoder {
    tx;
    /** The models with an `afterLoad` hook. */
    hooked = new Set();
    /** Whether the members of some `many` were refused for a later change, which may have been to one member only. */
    overtaken = false;
    cache;
    /** A reply is as old as its request. */
    time;
    passes = new Map();
    fresh = [];
    known = [];
    oldStamps = [];
    pending = [];
    constructor(tx, options = {}) {
        super(options);
        this.tx = tx;
        this.cache = tx.cache;
        this.time = tx.sentAt ?? tx.at;
    }
    /** `rows` and `apply` in one. */
    enter(table, plan, rows) {
        const models = this.rows(table, plan, rows);
        this.apply();
        return models;
    }
    /** The models for rows; `undefined` for one that was deleted since. Without a plan, all fields are read. */
    rows(table, plan, rows) {
        if (!table.keys.length)
            return rows.map((row) => createRecord(table, undefined, 'loaded', this.values(table, row)).model);
        return this.allOrNone(() => {
            const pass = this.pass(table, plan);
            const models = rows.map((row, index) => this.row(pass, row, index));
            if (pass.repeats)
                this.assertUnique(table, rows, models);
            return models;
        });
    }
    /** The stored values of a row that has no identifier, and so no record. */
    values(table, row) {
        if (!isObject(row))
            throw mismatch(table.name, 0, 'a row', row);
        const stored = this.allOrNone(() => this.object(table.fields, undefined, row, undefined, 0));
        return Object.entries(stored).map(([name, value]) => [table.fields.get(name), value]);
    }
    allOrNone(decode) {
        try {
            return decode();
        }
        catch (error) {
            for (const record of this.fresh)
                record.map.delete(record.identity);
            for (let index = this.known.length; index--;)
                writable(this.known[index]).stamps = this.oldStamps[index];
            throw error;
        }
    }
    apply() {
        const { tx, cache, fresh, known, time } = this;
        for (const [record, field, stored] of this.pending)
            tx.set(record, field, stored);
        for (let index = 0; index < fresh.length; index += SAMPLE) {
            cache.sample(fresh[index], Math.min(SAMPLE, fresh.length - index));
        }
        const maps = Array.from(this.passes.values(), ({ map }) => map);
        if (maps.some(({ referrers }) => referrers.length))
            for (const record of fresh)
                reindex(record);
        if (maps.some(({ cascadedAt }) => cascadedAt > time)) {
            // A delete that overtook the reply could not outdate rows that were not here yet.
            for (const record of fresh) {
                if (record.map.cascadedAt > time)
                    tx.outdate(record, [...record.table.keys, ...withPartners(onesOf(record.table))]);
            }
        }
        if (this.options.filling)
            for (const record of [...fresh, ...known])
                cache.unread.add(record);
        else if (cache.unread.size)
            for (const record of known)
                cache.unread.delete(record);
        for (const record of known) {
            if (record.extras?.doubts)
                endDoubts(record);
            const matters = record.status === 'unloaded' || record.extras || record.model[STATE];
            if (matters && tx.source !== 'write')
                markLoaded(record, time, !!this.options.serialised);
        }
    }
    related(field, plan, rows) {
        const pass = this.pass(field.table, plan);
        const { repeats } = pass;
        const models = rows.map((row) => this.once(pass, row, field));
        if (pass.repeats > repeats && rows.length > 1)
            this.assertUnique(pass.table, rows, models);
        return models.filter((model) => !!model);
    }
    /** One instance cannot show two rows, as a view may have under an identifier that is none. */
    assertUnique(table, rows, models) {
        if (this.tx.source !== 'read' || this.options.serialised)
            return;
        const first = new Map();
        rows.forEach((row, index) => {
            const other = entry(first, models[index], () => row);
            if (!models[index] || other === row || equal({ ...other }, { ...row }))
                return;
            const identifier = table.keys.map(({ name }) => name).join(', ');
            throw new DecodeError(`${table.name}: two different rows have the ${identifier} ${String(this.identityOf(table, row))}. Set \`identifier\` to fields that are unique.`);
        });
    }
    pass(table, plan) {
        return entry(this.passes, plan ?? table, () => {
            const { serialised } = this.options;
            const steps = nodesOf(table, plan).map(({ field, plan: inner, args }) => ({
                field,
                name: serialised ? field.name : field.wire,
                slot: field.slot,
                // eslint-disable-next-line @typescript-eslint/unbound-method -- codecs do not use `this`
                decode: field.kind === 'json' || field.kind === 'custom' ? undefined : field.codec?.decode,
                plan: inner,
                shared: !args,
                derives: !!field.key && !plan?.fields.has(field.key),
                pass: undefined,
            }));
            const [first, second] = table.keys;
            const simple = !second && !serialised && (first?.kind === 'string' || first?.kind === 'int');
            return {
                id: ++passes,
                table,
                map: this.cache.mapOf(table),
                steps,
                key: simple ? steps.find(({ field }) => field === first) : undefined,
                hooked: !!table.model.prototype.afterLoad,
                met: new Map(),
                stamps: new Map(),
                last: undefined,
                repeats: 0,
            };
        });
    }
    once(pass, row, parent) {
        const id = pass.key && row[pass.key.name];
        let model = pass.met.get(id);
        if (model === undefined) {
            model = this.row(pass, row, parent) ?? null;
            if (pass.key)
                pass.met.set(id, model);
        }
        else
            pass.repeats++;
        return model;
    }
    row(pass, row, position) {
        const { table, map, key } = pass;
        const { serialised } = this.options;
        const id = key && isObject(row) ? key.decode(row[key.name]) : this.identityOf(table, row);
        if (id === undefined)
            throw this.unidentified(table, row, position);
        const identity = key ? folded(key.field, id) : id;
        if (map.wasDeletedAfter(identity, this.time))
            return undefined;
        let record = map.get(identity);
        const fresh = !record;
        if (record?.stamps.pass === pass.id && !serialised) {
            pass.repeats++;
            return record.model;
        }
        if (this.fresh.length + this.known.length >= MOST_ROWS && this.tx.source === 'read') {
            throw new LimitError(`${table.name}: the reply is over the limit of 500,000 rows. Fetch them in pages, with \`size\`.`);
        }
        if (record) {
            this.known.push(record);
            this.oldStamps.push(record.stamps);
        }
        else {
            record = new CacheRecord(table, map, 'loaded');
            const { values } = writable(record);
            if (key)
                values[key.slot] = id;
            else
                for (const [{ slot }, value] of this.keysOf(table, row))
                    values[slot] = value;
            writable(record).model = instantiate(record);
            map.set(identity, record);
            this.fresh.push(record);
        }
        const lacking = this.fields(pass, row, record, fresh, identity);
        const { last } = pass;
        const reusable = last?.before === record.stamps && last.lacking === lacking;
        writable(record).stamps = reusable ? last.after : this.stampsAfter(pass, record.stamps, lacking);
        if (fresh && serialised && isBare(record))
            writable(record).status = 'unloaded';
        if (pass.hooked)
            this.hooked.add(record.model);
        return record.model;
    }
    /** Decodes a row's fields. Gives the indexes of the steps that it lacks, each as one character. */
    fields({ steps, table }, row, record, fresh, identity) {
        const values = writable(record).confirmed;
        let lacking = '';
        for (let index = 0; index < steps.length; index++) {
            const step = steps[index];
            const { field, slot, decode, plan } = step;
            let wire = row[step.name];
            if (wire === undefined || typeof wire === 'function')
                wire = this.cell(row, field, table.fields);
            if (wire === undefined) {
                lacking += String.fromCharCode(index);
                continue;
            }
            const previous = values[slot];
            let stored = wire;
            if (decode) {
                if (wire === previous)
                    continue;
                if (wire !== null)
                    stored = decode(wire);
                if (stored === undefined)
                    throw mismatch(field.label, identity, field.codec.form, wire);
            }
            else if (wire !== null && (step.pass ?? (plan && field.kind === 'one' && field.linked))) {
                stored = this.once((step.pass ??= this.pass(field.table, plan)), wire, field);
            }
            else {
                stored = this.decode(field, plan, wire, previous, identity);
            }
            if (stored === previous || !step.shared)
                continue;
            if (fresh) {
                values[slot] = stored;
                if (step.derives && stored)
                    values[field.key.slot] ??= foreignKey(field, stored);
            }
            else if (previous === undefined || this.isNewer(record, field, stored)) {
                this.pending.push([record, field, stored]);
            }
            else if (field.element && field.linked)
                this.overtaken = true;
        }
        return lacking;
    }
    /** Whether these rows know better than what the record holds for a field. */
    isNewer(record, field, stored) {
        const { filling, written } = this.options;
        if (filling)
            return false;
        if (record.timeOf(field) <= this.time || written?.(record, field))
            return true;
        // A `one` that came as null stamps its key without changing it, as the server may only be hiding the target.
        const agrees = stored === null && field.keyOf.some(({ slot }) => record.confirmed[slot] === null);
        return agrees && !(this.cache.recentWrites.get(record) > this.time);
    }
    stampsAfter(pass, before, lacking) {
        const known = entry(pass.stamps, lacking, () => new Map());
        const after = entry(known, before, () => {
            const present = pass.steps.filter(({ shared }, index) => shared && !lacking.includes(String.fromCharCode(index)));
            const fields = present.map(({ field }) => field);
            return restamp(before, fields, this.time, pass.id);
        });
        pass.last = { lacking, before, after };
        return after;
    }
}
