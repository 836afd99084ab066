import type { Cache } from '../cache/cache.js';
import { DefinitionError } from '../errors.js';
import { isList } from '../fields/plain.js';
import { PREPARE, tableOf, type Table } from '../fields/table.js';
import type { Models } from './options.js';

/** The tables of the models in the option `name`. */
export function tablesIn(models: Models, owner: string, name: string): Table[] {
  const fail = (): never => {
    throw new DefinitionError(`${owner}: \`${name}\` must be a list of model classes, or of functions that give one.`);
  };
  const isClass = (item: unknown): item is object => typeof item === 'function' && PREPARE in item;
  return (isList(models) ? models : fail()).map((item) => {
    const model: unknown = isClass(item) || typeof item !== 'function' ? item : (item as () => unknown)();
    return isClass(model) ? tableOf(model) : fail();
  });
}

/** Has live queries refetch quietly after a mutation that is no save or delete: those of some tables, or else all. */
export function invalidateAffected(cache: Cache, affected: readonly Table[] | undefined): void {
  if (!affected) cache.invalidate(undefined, 'mutation');
  else for (const { model } of affected) cache.invalidate(model, 'mutation');
}
