import type { Field, Model } from '@rxrepo/data';

/** A relation to a model that has rows of its own. */
export interface Relation extends Field {
  readonly target: Model.Type;
  readonly inverse: Relation | undefined;
}

const storedOf = (model: Model.Type): Field[] => [...model.fields.values()].filter(({ transient }) => !transient);

export const isRelation = (field: Field): field is Relation => !!field.target?.keyFields.length;

export const columnsOf = (model: Model.Type): Field[] => storedOf(model).filter((field) => !isRelation(field));

export const relationsOf = (model: Model.Type): Relation[] => storedOf(model).filter(isRelation);

export const onesOf = (model: Model.Type): Relation[] => relationsOf(model).filter(({ kind }) => kind === 'one');

export const maniesOf = (model: Model.Type): Relation[] => relationsOf(model).filter(({ kind }) => kind === 'many');

export const isForeignKey = (model: Model.Type, field: Field): boolean =>
  onesOf(model).some(({ key }) => key === field);

/** Whether a field is part of the identifier, or is a `one` whose key is. */
export const identifies = (model: Model.Type, field: Field): boolean => model.keyFields.includes(field.key ?? field);

/** Whether no row can be without a value or a link, as far as the model says. */
export function isRequired(model: Model.Type, field: Field): boolean {
  return field.required || !!field.key?.required || identifies(model, field);
}

/** Whether the server sets a field. Many schemas let a client send a time stamp or a version, and then overwrite it. */
export function isServers({ generated, kind, name }: Field): boolean {
  const stamp = /^(date_?)?(last_?)?(created|inserted|updated|modified|deleted)(_?(at|on|date|time))?$/i.test(name);
  if (stamp && (kind === 'date' || kind === 'string')) return true;
  return generated || (kind === 'int' && /^(lock_?|row_?)?(version|revision)$/i.test(name));
}

/** For a column such as `countryCode`, beside a `country` that has no `key`: that relation, and its target's `code`. */
export function referenceOf(model: Model.Type, field: Field): readonly [Relation, Field] | undefined {
  const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();
  for (const one of onesOf(model).filter(({ key }) => !key)) {
    const column = columnsOf(one.target).find(({ name }) => plain(one.name + name) === plain(field.name));
    if (column && !isForeignKey(model, field)) return [one, column];
  }
  return undefined;
}

/** Whether a column may name a row of a table that the model does not show, so that a made-up value works only by luck. */
export const mayRefer = ({ name, required }: Field): boolean => !required && /[a-z](Id|ID|_id)s?$/.test(name);

/** The fields that hold a row's own values: no part of its identifier, no link, and nothing that the server sets. */
export function valuesOf(model: Model.Type): Field[] {
  return columnsOf(model).filter(
    (field) =>
      !isServers(field) && !identifies(model, field) && !isForeignKey(model, field) && !referenceOf(model, field),
  );
}

/** The `one` relations that a client can set. */
export const linksOf = (model: Model.Type): Relation[] =>
  onesOf(model).filter(({ generated, key }) => !generated && !key?.generated);

/** Whether several rows can have the same target for a `one`. Only a `many` on the other side shows that. */
export const isShared = (link: Relation): boolean => maniesOf(link.target).some(({ inverse }) => inverse === link);

/** Whether a filter can compare a field with a value. */
export const isScalar = ({ kind }: Field): boolean => !['json', 'array', 'object', 'one', 'many'].includes(kind);

/** Whether a field is text or a whole number: what servers are likeliest to filter by, and hold exactly. */
export const isPlain = ({ kind }: Field): boolean => kind === 'string' || kind === 'int';

/** Whether `search` looks in a field. A string with a scalar of its own, such as a UUID, is not text. */
export const isText = ({ kind, scalar }: Field): boolean =>
  kind === 'string' && /^(string|(ci)?text|(bp|var)char)$/i.test(scalar ?? 'text');

const FORMS = {
  uuid: /uuid/i,
  email: /e-?mail/i,
  url: /ur[li]\b|website/i,
  instant: /[a-z](At|_at)\b/,
  day: /([a-z](On|_on|Date|_date)|\bdate|\bbirthday)\b/,
};

/** The form of text that a field's name or scalar asks for, if any. */
export function formOf({ name, scalar }: Field): keyof typeof FORMS | undefined {
  return Object.entries(FORMS).find(([, sign]) => sign.test(`${scalar} ${name}`))?.[0] as
    keyof typeof FORMS | undefined;
}

/** Whether a field holds text that people write, as opposed to a time, or an identifier that may be opaque. */
export function isProse(model: Model.Type, field: Field): boolean {
  const form = formOf(field);
  const written = !form || form === 'email' || form === 'url';
  return isText(field) && written && !identifies(model, field) && !isForeignKey(model, field) && !mayRefer(field);
}

/** Whether every server puts the values of a field in the same order, collation aside. */
export function isOrdered(model: Model.Type, field: Field): boolean {
  return ['int', 'number', 'decimal', 'bigint', 'date', 'day'].includes(field.kind) || isProse(model, field);
}

/** The graph of a model's identifier. */
export const keysOf = (model: Model.Type): string[] => model.keyFields.map(({ name }) => name);

/** The graph of a relation with only the identifiers of its rows. */
export const graphOf = ({ name, target }: Relation): object => ({ [name]: keysOf(target) });
