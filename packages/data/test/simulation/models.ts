import { defineModel, t } from '@rxrepo/data';

/** The simulation picks fields and graphs at random, so it works without their types. */
export type Row = any;
export type Class = any;

export const TYPES = ['Band', 'Disc', 'Note'] as const;
export type Type = (typeof TYPES)[number];
export type Models = Readonly<Record<Type, Class>>;

/** A foreign key, with the relations at its two ends and what the server does when its target is deleted. */
export interface Relation {
  readonly type: Type;
  readonly one: string;
  readonly key: string;
  readonly target: Type;
  readonly many?: string;
  readonly onDelete: 'cascade' | 'set null';
}

export const RELATIONS: readonly Relation[] = [
  { type: 'Disc', one: 'band', key: 'bandId', target: 'Band', many: 'discs', onDelete: 'set null' },
  { type: 'Note', one: 'parent', key: 'parentId', target: 'Note', many: 'replies', onDelete: 'cascade' },
  { type: 'Note', one: 'quote', key: 'quoteId', target: 'Note', onDelete: 'set null' },
  { type: 'Note', one: 'disc', key: 'discId', target: 'Disc', onDelete: 'cascade' },
];

export const relationByOne = (name: string) => RELATIONS.find(({ one }) => one === name);
export const relationByMany = (name: string) => RELATIONS.find(({ many }) => many === name);

export const typeOf = (row: Row): Type => row.constructor.type;
export const nameOf = (row: Row) => `${typeOf(row)}#${row.id ?? 'new'}`;

/** What runs in the hooks of each instance. */
export const hookHandlers = new WeakMap<Row, (row: Row, hook: string) => unknown>();

const FIRST_KEY = 101;
let nextKey = FIRST_KEY;

/** Starts the identifiers that clients make over, so that a run does not depend on those before it. */
export function resetKeys() {
  nextKey = FIRST_KEY;
}

function withHooks(base: Class): Class {
  class Hooked extends base {}
  for (const hook of ['beforeSave', 'afterSave', 'beforeDelete', 'afterDelete']) {
    Hooked.prototype[hook] = function (this: Row) {
      return hookHandlers.get(this)?.(this, hook);
    };
  }
  return Hooked;
}

function defineModels(extend: (base: Class) => Class): Models {
  const common = () => ({ title: t.string(), year: t.int(), code: t.int(), revision: t.int({ generated: true }) });
  const Sleeve = defineModel('Sleeve', { colour: t.string(), size: t.int() });
  const Band: Class = extend(
    defineModel('Band', {
      id: t.int(),
      ...common(),
      total: t.int({ generated: true }),
      discs: t.many(() => Disc, { inverse: 'band' }),
    }),
  );
  const Disc: Class = extend(
    defineModel('Disc', {
      id: t.int(),
      ...common(),
      tags: t.array(t.string()),
      extra: t.json(),
      released: t.date(),
      sleeve: t.one(() => Sleeve),
      bandId: t.int(),
      band: t.one(() => Band, { key: 'bandId' }),
    }),
  );
  const Note: Class = extend(
    defineModel('Note', {
      id: t.int({ default: () => nextKey++ }),
      ...common(),
      parentId: t.int(),
      parent: t.one(() => Note, { key: 'parentId' }),
      replies: t.many(() => Note, { inverse: 'parent' }),
      quoteId: t.int(),
      quote: t.one(() => Note, { key: 'quoteId' }),
      discId: t.int(),
      disc: t.one(() => Disc, { key: 'discId' }),
    }),
  );
  return { Band, Disc, Note };
}

/** Two sets of classes, because a save takes another path as soon as its class has a hook. */
export const plainModels = defineModels((base) => base);
export const hookedModels = defineModels(withHooks);
