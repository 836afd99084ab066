import { plain } from '../words.js';
import { follow, pathOf, type Doubts, type Source } from './doubts.js';
import { keyAmong } from './links.js';
import { readPaths } from './probes.js';
import { targetOf, type Draft } from './tables.js';

/**
 * Takes `userId` for the key of `author` if the server's rows agree. It may as well name the user whom the row is about.
 *
 * @param sourceOf - Gives the table's list. It is called only by a probe, since the keys must be known to find the list.
 */
export function settleOwnerKeys(table: Draft, sourceOf: () => Source | undefined, doubts: Doubts): void {
  for (const relation of table.relations) {
    const { kind, key, field, target } = relation;
    const isSole = table.relations.filter((other) => other.kind === 'one' && other.target === target).length === 1;
    if (kind !== 'one' || key || !isSole || !/^(author|owner|creator)$/.test(plain(field.name))) continue;
    const words = targetOf(relation).nouns.map((noun) => `${noun}id`);
    const column = keyAmong(table, relation, words);
    if (!column) continue;
    const subject = `${table.type.name}.${field.name}`;
    const paths = [column.field.name, pathOf(field.name, target.identifier[0])] as const;
    const isKey = doubts.ask<boolean>({
      key: `owner ${subject}`,
      subject,
      advice: `may have ${column.field.name} for its key. If so, give it as \`key\` to save the relation.`,
      async probe(reader) {
        const source = sourceOf();
        const rows = (source && (await readPaths(reader, source, paths))) ?? [];
        const linked = rows.filter((row) => row[field.name] != null);
        if (linked.some((row) => String(row[paths[0]]) !== String(follow(row, paths[1])[0]))) return false;
        return linked.length > 1 || undefined;
      },
    });
    if (isKey) relation.key = column;
  }
}
