import type { Issue, QuerierError } from '../errors.js';
import { constraintsOf } from '../fields/constraints.js';
import type { FieldInfo } from '../fields/field-info.js';
import { plainName, tableName, textOf, type Fields } from '../fields/issue-path.js';
import type { Plain } from '../fields/plain.js';
import type { Table } from '../fields/table.js';

/** A violated constraint of the database, as an issue under the model's names. */
export interface Violation extends Issue {
  /** Whether it comes from the model's `constraints`. */
  readonly declared: boolean;
  /** The constraint's only column, and the value that the database quotes. */
  readonly column: FieldInfo | undefined;
  readonly value: string | undefined;
}

export const MESSAGES = {
  unique: 'This value is already taken.',
  required: 'A value is required.',
  reference: 'This refers to something that does not exist.',
  referenced: 'Other rows still refer to this one.',
  invalid: 'This value is not allowed.',
};

/** How PostgreSQL, and for a unique key Prisma, word each kind. The first that fits counts. */
const KINDS = [
  ['referenced', /update or delete on table "/],
  ['required', /violates not-null/],
  ['reference', /violates foreign key/],
  ['unique', /violates unique|Unique constraint failed|P2002/],
  ['invalid', /violates (check|exclusion)/],
] as const;

/** Whether a table of the database is the model's. The model's name may be singular or plural, and start with a schema. */
function isTableOf({ model }: Table, name: string, cut?: boolean): boolean {
  const stem = tableName(name);
  return !!stem && [model.entity, model.plural].some((own) => tableName(own)[cut ? 'includes' : 'endsWith'](stem));
}

/** The names that a field's column may have. */
function columnsOf({ wire, name, linked, key, transient }: FieldInfo): string[] {
  return key || transient ? [] : [wire, name].map((own) => plainName(own) + (linked ? 'id' : ''));
}

/** Whether `constraint` is what PostgreSQL, drizzle or knex would call one on this field alone: `table_column_kind`. */
function namesColumn(
  constraint: string,
  field: FieldInfo,
  ownsTable: (name: string, cut: boolean) => boolean,
): boolean {
  // A name is cut to 63 bytes: PostgreSQL shortens the table and the column, and what others send loses its end.
  const cut = constraint.length > 62;
  const words = constraint.replace(/_(f?key|check|unique|idx|foreign)\d*$/, '').split('_');
  return words.some((_, at) => {
    const rest = plainName(words.slice(at).join(''));
    const fits = (column: string): boolean =>
      rest === column ||
      (cut && `${column}unique`.startsWith(rest)) ||
      (constraint.endsWith('_fk') && rest.startsWith(column)) ||
      (rest === 'pkey' && field.owner.keys.every((key) => key === field));
    return at && ownsTable(words.slice(0, at).join(''), cut) && columnsOf(field).some(fits);
  });
}

/**
 * The constraint that an error says was violated, if the model declares it or exactly one of `fields` is its column.
 * Fields other than the table's are a function's arguments, which may go to any table.
 */
export function violationIn(entry: QuerierError.Entry, table: Table, fields: Fields): Violation | undefined {
  const { exception, originalError, prisma } = (entry.extensions ?? {}) as Record<string, Plain | undefined>;
  const all = { ...entry.extensions, ...exception, ...originalError, ...prisma, ...entry } as Plain;
  const { target, modelName } = (all.meta ?? {}) as Plain;
  const text = [all.message, all.detail, all.code].map(textOf).join('\n');
  const quoted = (pattern: RegExp): string | undefined => pattern.exec(text)?.[1];
  const ownsTable = (name: string, cut?: boolean): boolean =>
    !name || fields !== table.fields || isTableOf(table, name, cut);

  const kind = KINDS.find(([, pattern]) => pattern.test(text))?.[0];
  const constraint = textOf(all.constraint ?? quoted(/(?:constraint|key):? ["'`](?:\w+\.)?([^"'`]+)/) ?? target);
  const named = quoted(/value in column "([^"]+)/) ?? quoted(/fields: \(`([^`]+)`\)/) ?? target;
  const owner = quoted(/(?:relation|on table) "([^"]+)/) ?? textOf(modelName);
  const columns = [...fields.values()].filter(
    (field) => columnsOf(field).includes(plainName(textOf(named))) || namesColumn(constraint, field, ownsTable),
  );
  // A delete that is held back by a foreign key is about no field, even where a table refers to itself.
  const isReferenced = kind === 'referenced';
  const column = kind && !isReferenced && ownsTable(owner) && columns.length < 2 ? columns[0] : undefined;
  const given = constraintsOf(table).get(constraint);
  const declared = isReferenced && given?.path ? undefined : given;
  if (!declared && !column && !isReferenced) return undefined;
  return {
    path: (declared ? declared.path : column?.name) ?? '',
    code: declared?.code ?? kind ?? 'invalid',
    message: declared?.message ?? MESSAGES[kind!],
    declared: !!declared,
    column,
    value: quoted(/^Key \([^,\n]+?\)=\((.*)\) (?:already|is not)/m),
  };
}
