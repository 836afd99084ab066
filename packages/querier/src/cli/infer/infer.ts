import type { GraphQLSchema } from 'graphql';
import type { CrudConfig } from '../../dialects/crud/config.js';
import { crud } from '../../dialects/crud/index.js';
import type { Convention, Server } from '../recognise/server.js';
import { listOf } from '../recognise/shapes.js';
import { keepKeysExact } from '../recognise/timestamps.js';
import { compact } from './compact.js';
import { Doubts, type Source } from './doubts.js';
import { withRelations } from './filters.js';
import { remarksOf, type Finding } from './findings.js';
import { settleInverses } from './inverses.js';
import { linkersOf } from './linkers.js';
import { link } from './links.js';
import { isUpdated, isWritten, markFields, operationsOf, sectionsOf, settleValues, type Operations } from './model.js';
import { settleOwnerKeys } from './owners.js';
import { countOf, type Found } from './reads.js';
import { draftsOf, targetOf, type Draft } from './tables.js';
import type { Scene } from './writes.js';

function foundIn(operations: Operations): Found<unknown>[] {
  return (Object.values(operations) as (Found<unknown> | undefined)[]).filter((found) => found !== undefined);
}

/** The tables that have a root field of their own, and all that their relations lead to, sorted by name. */
function reachable(all: ReadonlyMap<Draft, Operations>): Draft[] {
  const hasOwn = (table: Draft): boolean => foundIn(all.get(table)!).some(({ root }) => root.name !== 'node');
  const kept = new Set([...all.keys()].filter(hasOwn));
  for (const table of kept) for (const relation of table.relations) kept.add(targetOf(relation));
  return [...kept].sort((a, b) => (a.type.name < b.type.name ? -1 : 1));
}

/** A `many` with an `inverse` is saved through that, so it keeps none that only its own side can write. */
function chooseSides(table: Draft, all: ReadonlyMap<Draft, Operations>): void {
  for (const relation of table.relations) {
    const { inverse } = relation;
    if (!inverse || isWritten(all.get(targetOf(relation))!, inverse)) continue;
    if (isWritten(all.get(table)!, relation)) relation.inverse = undefined;
  }
}

/** The mutations for each relation that no update takes. Such a relation is then saved from its own side. */
function linkersIn(scene: Scene, all: ReadonlyMap<Draft, Operations>): CrudConfig.Model['linkers'] {
  const operations = all.get(scene.table)!;
  if (!operations.list && !operations.find?.key.length) return undefined;
  const entries = scene.table.relations.flatMap((relation) => {
    const { field, inverse } = relation;
    const isTaken = isUpdated(operations, relation) || (inverse && isWritten(all.get(targetOf(relation))!, inverse));
    const linkers = isTaken ? undefined : linkersOf(scene, relation);
    if (linkers) relation.inverse = undefined;
    return linkers ? [[field.name, linkers] as const] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function notesOn(table: Draft, { list }: Operations): Finding[] {
  const note = (topic: Finding['topic'], subject: string, text: string): Finding => ({
    kind: 'note',
    topic,
    subject,
    text,
  });
  const { type, lacks, identifier } = table;
  const isAssumed = !/id$/i.test(identifier.join()) || identifier.length > 1;
  const absent = lacks.filter((name) => !list || name !== 'findAll');
  const lacking =
    absent.length === 5
      ? 'no root field is its own, so it is read through relations.'
      : `found no ${absent.join(', ')}.`;
  return [
    ...(isAssumed
      ? [
          note(
            'table',
            `${type.name} (${identifier.join(', ')})`,
            'the schema shows no primary key. Check this `identifier`.',
          ),
        ]
      : []),
    ...(list?.needsParent
      ? [note('table', type.name, 'its list needs a parent, so `findAll` must name one in `where`.')]
      : []),
    ...(absent.length ? [note(absent.includes('findAll') ? 'detail' : 'table', type.name, lacking)] : []),
  ];
}

/**
 * A schema of no known convention as tables and a config for `crud()`, from its types and names.
 *
 * @param doubts - What is known beyond the schema. It receives what stays open.
 */
export function infer(schema: GraphQLSchema, doubts = new Doubts()): Server {
  const drafts = draftsOf(schema);
  link(drafts.tables);
  const types = new Set(drafts.tables.map(({ type }) => type));
  const all = new Map<Draft, Operations>();
  const sourceOf = (table: Draft): Source | undefined => all.get(table)!.list?.source;
  for (const table of drafts.tables) settleOwnerKeys(table, () => sourceOf(table), doubts);
  for (const table of drafts.tables) all.set(table, operationsOf({ schema, table, types }, doubts));
  const tables = reachable(all);
  const filters = new Map(
    tables.flatMap((table) => {
      const filter = all.get(table)!.list?.filter;
      return filter ? [[table, filter] as const] : [];
    }),
  );
  for (const table of tables) {
    settleInverses(table, sourceOf, doubts);
    chooseSides(table, all);
    markFields(table, all.get(table)!);
    settleValues(schema, table, all.get(table)!.list, doubts);
  }
  const config = compact(
    new Map(
      tables.map((table) => [
        table,
        {
          ...sectionsOf(table, all.get(table)!, withRelations(table, filters), doubts),
          linkers: linkersIn({ schema, table, types }, all),
        },
      ]),
    ),
  );

  const unidentified = 'the schema shows no identifier. Write the model yourself, with an `identifier`.';
  const findings = [
    ...drafts.unidentified.map(({ type }): Finding => ({
      kind: 'skipped',
      topic: 'operation',
      subject: type.name,
      text: unidentified,
    })),
    ...drafts.tables.flatMap((table) =>
      table.findings.filter(({ topic }) => topic === 'operation' || tables.includes(table)),
    ),
    ...doubts.open.flatMap(({ subject, advice }): Finding[] =>
      advice ? [{ kind: 'note', topic: 'doubt', subject, text: advice }] : [],
    ),
    ...tables.flatMap((table) => notesOn(table, all.get(table)!)),
  ];
  const notes = remarksOf(findings, 'note');
  keepKeysExact(tables, notes);
  const convention: Convention = {
    label: 'a server of its own convention',
    module: '@rxrepo/querier/crud',
    factory: 'crud',
    options: { ...config },
    endpoints: tables,
    embeds: true,
    rowsOf: listOf,
    namesOf: () => ({}),
    dialect: () => crud(config),
  };
  // A count beside a list that has a total says nothing new.
  const counts = (table: Draft): Found<unknown>[] => {
    const { list } = all.get(table)!;
    return [(list && countOf(table, list)) ?? []].flat();
  };
  // What needs a parent is no plain table operation, so it is a function as well.
  const found = tables.flatMap((table) => {
    const operations = all.get(table)!;
    if (operations.list?.needsParent) return foundIn({ ...operations, list: undefined, count: undefined });
    return [...foundIn(operations), ...counts(table)];
  });
  const used = new Set(found.map(({ root }) => root.field));
  return { convention, tables, used, skipped: remarksOf(findings, 'skipped'), notes };
}
