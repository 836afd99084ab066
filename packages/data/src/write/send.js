import { entry, isNil } from '../fields/plain.js';
import { ArgumentForks } from '../ingest/arguments.js';
import { Checker } from '../ingest/check.js';
import { confirm } from './confirm.js';
import { doubtRows, doubtSave } from './doubt.js';
import { rowsOf, valuesOf } from './entry.js';
import { noteAttempt } from './look-up.js';
import { rowsNamedBy, unanswered } from './not-found.js';
import { alignRows, pairNested } from './pair.js';
import { writeOf } from './request.js';
import { Rounds } from './rounds.js';
import { selectionFor } from './selection.js';
/** Sends the patches of one save, round by round, until all are written or one fails. */
export class Sender {
    turn;
    save;
    written = new Set();
    rounds;
    entries = new Map();
    used = new Set();
    constructor(turn, patches, save) {
        this.turn = turn;
        this.save = save;
        this.rounds = new Rounds(patches);
        for (const patch of patches)
            if (!patch.isEmpty)
                this.describe(patch, 'preparing');
    }
    /** @param ended - Runs with the last reply, before any subscriber is told of it. */
    async run(ended) {
        const { rounds, turn } = this;
        const { cache, queue } = turn;
        if (rounds.done)
            return ended();
        for (let over = false; !over;) {
            const patches = rounds.next();
            const { querier, record } = patches[0];
            const { table } = record;
            const asked = patches.some(({ model }) => this.save.roots.has(model));
            const selection = selectionFor(table, patches, asked ? this.save.graph : undefined);
            const request = {
                kind: patches.length > 1 || (asked && this.save.kind === 'saveAll') ? 'saveAll' : 'saveOne',
                model: table.model,
                selection: selection.asked.nodes,
                writes: patches.map((patch) => writeOf(table, this.describe(patch, 'sending'), queue.entries)),
            };
            over = await turn.send({ cache, table, querier, request }, querier.dialect.save(request), (reply, outcome, sentAt) => {
                const failure = this.receive(table, patches, selection, sentAt, reply, outcome);
                if (failure || rounds.done)
                    ended(failure);
                return !!failure || rounds.done;
            });
        }
    }
    /** Brings the queue entries of a patch, and of those inside it, up to date. Gives its own. */
    describe(patch, state) {
        const { queue } = this.turn;
        const entryOf = (part) => entry(this.entries, part, () => {
            const fresh = this.turn.entryFor(part.model ?? part.record.model, this.used);
            this.used.add(fresh);
            return Object.assign(fresh, valuesOf(part));
        });
        for (const part of patch.tree())
            queue.update(entryOf(part), { ...rowsOf(part, entryOf), state });
        return entryOf(patch);
    }
    /** Confirms the patches that have a row in the reply, and doubts the others unless the server refused them. */
    receive(table, patches, selection, sentAt, { rows = [], error }, outcome) {
        const { cache, queue } = this.turn;
        const answered = new Map();
        const missing = [];
        const failed = [];
        alignRows(patches, rows).forEach((row, index) => {
            const patch = patches[index];
            for (const part of patch.tree())
                queue.update(this.entries.get(part), { state: 'answered' });
            if (!isNil(row))
                answered.set(patch, row);
            else if (row === null || error === undefined)
                missing.push(patch);
            else
                failed.push(...patch.tree());
        });
        const doubt = (some, how) => {
            if (how !== 'refused')
                some.forEach(noteAttempt);
            doubtSave(cache, some, how);
        };
        const misfit = answered.size ? this.confirmFitting(table, answered, selection, sentAt) : undefined;
        if (misfit)
            doubt([...answered.keys()].flatMap((patch) => patch.tree()), 'lost');
        doubt(failed, outcome);
        doubtRows(cache, missing.flatMap(rowsNamedBy));
        // A create that is answered with null may be stored, and only hidden from this user.
        doubt(missing.filter(({ record }) => record.status === 'new'), 'lost');
        if (misfit || failed.length || error)
            return { error: misfit ?? error, refused: outcome === 'refused' ? failed : [] };
        return missing[0] && { error: unanswered(missing[0]) };
    }
    /**
     * Confirms patches by their rows. If those cannot be decoded, it gives the error, and confirms only the creates whose
     * rows have an identifier, since repeating one of these would make a second row.
     */
    confirmFitting(table, answered, { asked, taken: plan }, sentAt) {
        const { cache } = this.turn;
        const misfits = [];
        const rows = new Checker({ misfits }).rows(table, plan, [...answered.values()]);
        let outer = answered;
        let all = misfits.length ? undefined : pairNested(outer, misfits);
        if (!all || misfits.length) {
            const creates = (patch) => patch.tree().some(({ record }) => record.status === 'new');
            outer = new Map([...answered.keys()].flatMap((patch, at) => (rows[at] && creates(patch) ? [[patch, rows[at]]] : [])));
            all = pairNested(outer, misfits);
        }
        confirm(cache, { table, plan, sentAt, outer, all });
        for (const patch of all.keys())
            this.written.add(patch);
        for (const [{ model }, row] of outer)
            if (model && asked.partial)
                new ArgumentForks(cache).showOn(model, asked, row);
        return misfits[0];
    }
}
