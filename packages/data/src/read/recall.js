import { covers, markRead } from '../cache/coverage.js';
import { RECORD } from '../cache/instance.js';
import { tablesOf } from '../query/read.js';
export const answerKey = ({ table, key }) => `${table.name} ${key}`;
/** Notes the answer to a read that began at `time`. With `maxAge`, its models stay alive that long. */
export function remember(cache, read, { models, total }, time, maxAge) {
    const key = answerKey(read);
    const identities = models.map((model) => model[RECORD].identity);
    cache.answers.remember(key, { type: read.table.name, identities, total, time, tables: tablesOf(read) });
    if (maxAge)
        cache.answers.retain(key, models, maxAge);
}
/** What the cache can say to a read: from a snapshot, or no older than `maxAge`. */
export function recall(cache, read, maxAge) {
    if (read.empty)
        return { models: [], total: 0, use: () => undefined };
    const map = cache.mapOf(read.table);
    const known = read.identity === undefined ? undefined : map.get(read.identity);
    const remembered = cache.answers.all.get(answerKey(read));
    const answer = known ? undefined : remembered;
    const restored = remembered?.restored || cache.unread.has(known);
    if (!restored && !maxAge)
        return undefined;
    const since = restored ? 0 : cache.clock.tick() - maxAge;
    const outdated = () => !answer ||
        answer.time < since ||
        tablesOf(read).some((table) => cache.mapOf(table).writtenAt > (restored ? 0 : answer.time));
    if (!known && outdated())
        return undefined;
    const records = known ? [known] : answer.identities.map((identity) => map.get(identity));
    if (!records.every((record) => record && covers(record, read.plan, since)))
        return undefined;
    const models = records.map(({ model }) => model);
    return {
        models,
        total: answer?.total ?? 1,
        use(retainFor) {
            if (remembered)
                remembered.restored = false;
            if (retainFor)
                cache.answers.retain(answerKey(read), models, retainFor);
            markRead(cache, records);
        },
    };
}
