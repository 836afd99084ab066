import { batch } from '../cache/batch.js';
import { DecodeError } from '../errors.js';
import { isList } from '../fields/plain.js';
import { Checker } from '../ingest/check.js';
import { Normalizer } from '../ingest/normalize.js';
import { transact } from '../ingest/transact.js';
import { remember } from './recall.js';
/**
 * Enters the reply to a read that began at `time`.
 *
 * @param failures - Under `allowErrors`, the errors that came with it. Cells that cannot be decoded then join them.
 */
export function receivePage(cache, read, page, time, readers, failures) {
    const { table, plan } = read;
    if (!isList(page?.rows) || !Number.isFinite(page.total))
        throw new DecodeError(`${table.name}: expected rows and a total.`);
    const enter = (given, errors) => transact(cache, { source: 'read', at: time, replyTo: read }, (tx) => {
        const rows = (errors ? given.filter(Boolean) : given);
        for (const { beforeEnter } of readers)
            beforeEnter?.(rows, tx);
        const normalizer = new Normalizer(tx, { tolerant: !!errors });
        const all = normalizer.enter(table, plan, rows);
        const whole = !all.includes(undefined);
        const models = (whole ? all : all.filter(Boolean));
        const { hooked } = normalizer;
        // The match of a `findOne` was deleted meanwhile, and there may be another.
        const overtaken = normalizer.overtaken || (!whole && read.request.kind === 'findOne' && read.identity === undefined);
        const total = page.total - (all.length - models.length);
        return { models, total, rows: whole ? rows : rows.filter((_, index) => all[index]), errors, hooked, overtaken };
    });
    return batch(() => {
        const errors = failures?.length ? failures.flatMap((failure) => failure.errors ?? []) : undefined;
        let found;
        try {
            found = enter(page.rows, errors);
        }
        catch (error) {
            if (!failures || !(error instanceof DecodeError))
                throw error;
            const misfits = [];
            const rows = new Checker({ misfits, tolerant: true }).rows(table, plan, page.rows.filter(Boolean));
            found = enter(rows, [...(errors ?? []), ...misfits.map(({ message }) => ({ message }))]);
        }
        const maxAge = [...readers].reduce((most, reader) => Math.max(most, reader.maxAge ?? 0), 0);
        if (!found.errors && !plan.partial)
            remember(cache, read, found, time, maxAge);
        for (const { afterEnter } of readers)
            afterEnter?.(found);
        return found;
    });
}
