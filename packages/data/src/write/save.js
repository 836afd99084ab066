import { batch } from '../cache/batch.js';
import { membersOf } from '../cache/instance-state.js';
import { RECORD, STATE, isInstance, isNew } from '../cache/instance.js';
import { needsWrite, reachable } from '../edits/changed.js';
import { validateAll } from '../edits/validate.js';
import { refuse } from '../errors.js';
import { entry, isList } from '../fields/plain.js';
import { identifiedTable } from '../fields/table.js';
import { planOf } from '../query/plan.js';
import { scopeOf } from '../scope/scope.js';
import { Activity, setError } from '../transport/activity.js';
import { assertOpen, cacheFor } from '../transport/call.js';
import { hooksOf, runHooks } from '../transport/hooks.js';
import { outcomeOf } from '../transport/outcome.js';
import { deleteModels } from './delete.js';
import { SaveExtent } from './extent.js';
import { forgetAttempt, forgetOtherIdentifiers, isUnconfirmed, lookUpCreates, noteAttempt } from './look-up.js';
import { showSave } from './optimistic.js';
import { planSave } from './plan.js';
import { holdEdits, releaseEdits } from './release.js';
import { Sender } from './send.js';
import { Turn } from './turn.js';
/** One call of `save`, from its place in line to its `after` hooks. */
class Save {
    cache;
    table;
    call;
    options;
    turn;
    extent;
    /** The models whose `before` hooks have run, and those whose earlier creates were looked up. */
    prepared = new Set();
    lookedUp = new Set();
    /** The models that were written, with the hooks that are due for that. */
    written = new Map();
    activity;
    lift;
    constructor(cache, table, call, options) {
        this.cache = cache;
        this.table = table;
        this.call = call;
        this.options = options;
        this.extent = new SaveExtent(cache, table, [...call.roots], new Set(options?.full ? call.roots : []));
        this.turn = new Turn(cache, 'save');
    }
    async run() {
        let failure;
        try {
            // Each wait lets the models change, so after each one they are looked at again.
            for (let wait = this.begin() ?? this.prepare();; wait = this.resume()) {
                if (wait) {
                    await wait;
                    continue;
                }
                failure = await this.send();
                if (!failure || !(await this.findsRefused(failure)))
                    break;
            }
        }
        catch (error) {
            failure = { error };
        }
        this.end(failure);
        const hooks = hooksOf(this.written.keys(), (model) => [...this.written.get(model), 'afterSave']);
        try {
            if (hooks.length)
                await runHooks(hooks);
        }
        catch (error) {
            failure ??= { error };
            for (const model of new Set([...this.call.roots, ...this.written.keys()]))
                setError(model, failure.error);
        }
        if (failure)
            throw failure.error;
    }
    /** Lines up, and shows that the save has started. */
    begin() {
        const { extent, cache } = this;
        const due = extent.due();
        const wait = this.turn.claim(extent.rows());
        batch(() => {
            this.activity = new Activity(wait ? [...new Set([...this.call.roots, ...due])] : due, 'saving');
            const shown = this.options?.optimistic && due.length && !validateAll(extent.reach).issues.length;
            if (shown)
                this.lift = showSave(cache, due);
        });
        return wait;
    }
    resume() {
        assertOpen({ cache: this.cache, table: this.table });
        this.extent.update();
        return this.turn.claim(this.extent.rows()) ?? this.prepare();
    }
    /** Does what must come before sending, up to the first thing that takes time, and gives a promise of that. */
    prepare() {
        const { extent, prepared, lookedUp } = this;
        const due = extent.due();
        due.forEach(forgetOtherIdentifiers);
        // A member that was taken out of a `many` again is not due, but its row must be unlinked if it was created.
        const unconfirmed = extent.rows().filter((model) => isUnconfirmed(model[RECORD]) && !lookedUp.has(model));
        if (unconfirmed.length)
            return this.lookUp(unconfirmed).catch(unlessUnreachable);
        const unprepared = due.filter((model) => !prepared.has(model));
        for (const model of unprepared)
            prepared.add(model);
        const hooks = hooksOf(unprepared, (model) => ['beforeSave', isNew(model) ? 'beforeCreate' : 'beforeUpdate']);
        return hooks.length ? this.turn.runBeforeHooks(hooks) : extent.validate(due);
    }
    async send() {
        const { all, outer } = planSave(this.cache, this.extent.reachOf(this.extent.due()), this.extent.full);
        const creates = new Set(all.filter(({ record }) => record.status === 'new'));
        const sender = new Sender(this.turn, outer, this.call);
        let outcome;
        all.forEach(holdEdits);
        const ended = (failure) => {
            outcome = failure;
            const isLast = !failure || !possiblyStored(failure).length;
            if (isLast)
                this.lift?.();
            for (const patch of all) {
                const isWritten = sender.written.has(patch) || (!failure && patch.isEmpty);
                if (isWritten)
                    this.noteWritten(patch, creates.has(patch) ? 'afterCreate' : 'afterUpdate');
                releaseEdits(patch, isWritten);
            }
            if (isLast)
                this.end(failure);
        };
        await sender.run(ended).catch((error) => batch(() => ended({ error })));
        return outcome;
    }
    lookUp(models) {
        for (const model of models)
            this.lookedUp.add(model);
        const graphOf = (table) => table === this.table ? this.call.graph : undefined;
        const records = [...new Set(models.map((model) => model[RECORD]))];
        return lookUpCreates(this.cache, records, graphOf, (patch) => {
            this.noteWritten(patch, 'afterCreate');
            // What is left to send is an update, which has hooks of its own.
            this.prepared.delete(patch.model);
        });
    }
    /** Whether a create that was refused is on the server after all. If so, the save goes on with what is left. */
    async findsRefused(failure) {
        const creates = possiblyStored(failure);
        if (!creates.length)
            return false;
        for (const patch of creates)
            patch.wasRefused = true;
        creates.forEach(noteAttempt);
        try {
            await this.lookUp(creates.map(({ record, model }) => model ?? record.model));
        }
        catch {
            // The refusal is the error to report, and the next save looks again.
            return false;
        }
        creates.forEach(forgetAttempt);
        return creates.some(({ record }) => record.status !== 'new');
    }
    noteWritten({ model }, hook) {
        if (model)
            entry(this.written, model, () => new Set()).add(hook);
    }
    end(failure) {
        batch(() => {
            this.lift?.();
            const failed = failure && this.extent.withAncestors((model) => !this.written.has(model) && needsWrite(model));
            // An error that no row is to blame for, such as a reply that does not fit, is everyone's.
            this.activity?.end(failure?.error, (model) => !failed?.size || failed.has(model));
            this.turn.end();
        });
    }
}
/** A server that cannot be asked for a row, or that answers a missing one with an error, is given the create again. */
function unlessUnreachable(error) {
    if (['lost', 'running'].includes(outcomeOf(error)))
        throw error;
}
/**
 * The refused creates that may be stored nonetheless. A browser sends a request again when a kept-alive socket drops, and
 * an earlier attempt may have been committed since it was looked up.
 */
function possiblyStored({ refused = [] }) {
    return refused.filter(({ record, hasOwnIdentifier }) => record.status === 'new' && (hasOwnIdentifier || isUnconfirmed(record)));
}
/** The cache for a save. A new model that was never saved joins the scope of a model that it links to. */
function cacheForSave(models, options) {
    const isPlaced = ({ [RECORD]: record }) => record.map ?? record.extras?.home;
    if (options?.scope ?? models.some(isPlaced))
        return cacheFor(options, models);
    const neighbours = [...reachable(models).keys()].flatMap((model) => model[RECORD].table.relations.flatMap((field) => membersOf(model, field)));
    const neighbour = neighbours.find((model) => model[RECORD].map) ?? neighbours.find(isPlaced);
    return cacheFor(options, neighbour ? [...models, neighbour] : models);
}
export async function save(type, models, kind, graph, options) {
    const table = identifiedTable(type);
    if (!isList(models) || !Array.from(models).every((model) => isInstance(model) && model instanceof table.model)) {
        refuse(table.name, '', 'type', `Expected instances of ${table.name}. Make one with new ${table.name}(shape).`);
    }
    if (graph !== undefined)
        planOf(table, graph);
    const given = [...models];
    const cache = cacheForSave(given, options);
    const roots = new Set();
    const marked = new Map();
    for (const model of new Set(given)) {
        if (model[STATE]?.marked)
            entry(marked, model[RECORD].table, () => []).push(model);
        else
            roots.add(model);
    }
    if (roots.size)
        await new Save(cache, table, { roots, kind, graph: graph }, options).run();
    for (const group of marked.values())
        await deleteModels(group, { ...options, scope: scopeOf(cache) });
    return given;
}
