import type { Model } from '@rxrepo/data';

/** Names to use in place of the conventional ones, by the `type` of the model. */
export type Overrides<Names> = Readonly<Record<string, Partial<Names> | undefined>>;

/** The overrides for one model. A model called `constructor` finds nothing that it did not bring. */
export function overridesOf<Names>(model: Model.Type, names: Overrides<Names> | undefined): Partial<Names> {
  const own = names && Object.hasOwn(names, model.type) ? names[model.type] : undefined;
  return Object.fromEntries(Object.entries(own ?? {}).filter(([, name]) => name !== undefined)) as Partial<Names>;
}

/** `bookTag` becomes `BookTag`. */
export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `BookTag` becomes `bookTag`. */
export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** `book_tag` and `bookTag` become `BookTag`. */
export function pascalCase(name: string): string {
  return name.split('_').map(upperFirst).join('');
}
