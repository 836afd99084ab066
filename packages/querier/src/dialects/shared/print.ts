import type { Dialect, Field, Model } from '@rxrepo/data';

/** One field to fetch. */
export type Selected = Dialect.Selection[number];

/**
 * Spells one selected field.
 *
 * @param inner - The printed sub-selection with its braces, or `''` for a leaf.
 * @param owner - The model that has the field, or `undefined` inside a plain object.
 */
export type Spelling = (selected: Selected, inner: string, owner: Model.Type | undefined) => string;

/** Prints a selection of a model, braces included. */
export type Printer = (model: Model.Type | undefined, selection: Dialect.Selection) => string;

/** Whether a field leads to rows of another table, as opposed to a value or an embedded model. */
export function isRelation(field: Field): boolean {
  return (field.target?.keyFields.length ?? 0) > 0;
}

/** A field and its arguments. If the server calls it `name`, it is aliased so that the reply has the wire name. */
export function fieldText({ wire }: Field, args?: string, name: string = wire): string {
  return `${name === wire ? '' : `${wire}:`}${name}${args ? `(${args})` : ''}`;
}

/** Makes a printer that spells each selection once. By default a field is its wire name, arguments and selection. */
export function createPrinter(spell: Spelling = ({ field, args }, inner) => fieldText(field, args) + inner): Printer {
  const printed = new WeakMap<Dialect.Selection, string>();
  return function print(model, selection): string {
    let text = printed.get(selection);
    if (text === undefined) {
      const fields = selection.map((selected) =>
        spell(selected, selected.selection ? print(selected.field.target, selected.selection) : '', model),
      );
      printed.set(selection, (text = `{${fields.join(' ')}}`));
    }
    return text;
  };
}
