import { DefinitionError, type Model } from '@rxrepo/data';
import { byWire, innerFields, type Fields } from '../fields.js';

/** Whether a class is `base` or extends it. */
export function derives(model: Model.Type, base: Model.Type): boolean {
  return model === base || Object.prototype.isPrototypeOf.call(base, model);
}

/** The given models and all that their relations lead to, embedded ones included. */
export function reachable(models: Iterable<Model.Type>): Set<Model.Type> {
  const found = new Set(models);
  const tables = new Set<Fields>();
  for (const model of found) {
    if (typeof model !== 'function' || !model.fields) {
      throw new DefinitionError('The local schema takes a list of model classes, such as [Artist, Album].');
    }
    tables.add(model.fields);
  }
  for (const fields of tables) {
    for (const field of byWire(fields).values()) {
      let element = field;
      while (element.item) element = element.item;
      if (element.target) found.add(element.target);
      const inner = innerFields(field);
      if (inner) tables.add(inner);
    }
  }
  return found;
}

/** One class for each type name: the subclass, where a model and a subclass of it share a name. */
export function byType(models: ReadonlySet<Model.Type>): Map<string, Model.Type> {
  const types = new Map<string, Model.Type>();
  for (const model of models) {
    const known = types.get(model.type);
    if (!known || derives(model, known)) types.set(model.type, model);
    else if (!derives(known, model)) {
      throw new DefinitionError(`${model.type}: two models have this name. Rename one, or give the schema only one.`);
    }
  }
  return types;
}
