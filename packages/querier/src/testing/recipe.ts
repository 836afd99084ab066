import { UnsupportedError, type Field, type Model } from '@rxrepo/data';
import { Skipped, isRefusal } from './case.js';
import {
  columnsOf,
  identifies,
  isForeignKey,
  isRequired,
  isServers,
  linksOf,
  mayRefer,
  referenceOf,
} from './fields.js';
import type { Values } from './values.js';

/** Which fields a server takes in a create. A model does not say: it knows no defaults and few constraints. */
export interface Recipe {
  /** The fields of a row that the server takes. */
  readonly fields: readonly Field[];
  /** Why it took no value for the other columns. */
  readonly refused: ReadonlyMap<Field, Error>;
}

/** Why a create did not work, if that may be down to its fields. */
export async function refusalOf(create: Promise<unknown>): Promise<Error | undefined> {
  try {
    await create;
    return undefined;
  } catch (error) {
    if (isRefusal(error) || error instanceof UnsupportedError || error instanceof Skipped) return error;
    throw error;
  }
}

/** Whether a value in a column is likely to be overwritten, or to break a foreign key. */
const isDoubtful = (model: Model.Type, field: Field): boolean =>
  isServers(field) || (mayRefer(field) && !referenceOf(model, field));

/** Finds the recipe by trying. If no create works, it gives the error of the likeliest one. */
export async function findRecipe(
  model: Model.Type,
  values: Values,
  create: (fields: readonly Field[]) => Promise<unknown>,
): Promise<Recipe | Error> {
  const columns = columnsOf(model).filter((field) => !field.generated && !isForeignKey(model, field));
  const keys = columns.filter((field) => identifies(model, field));
  const chosenKeys = keys.filter((field) => field.required || values.isGiven(field) || model.keyFields.length > 1);
  const others = columns.filter((field) => !identifies(model, field));
  const required = [...chosenKeys, ...others.filter((field) => field.required)];
  required.push(...linksOf(model).filter((link) => isRequired(model, link)));
  const doubtful = others.filter((field) => !field.required && !values.isGiven(field) && isDoubtful(model, field));
  const optional = others.filter((field) => !field.required && !doubtful.includes(field));
  const links = linksOf(model).filter((link) => !isRequired(model, link));

  // The identifier, the links and the doubtful columns are given only if the server insists.
  const bases = [required];
  if (chosenKeys.length < keys.length) bases.push([...required, ...keys]);
  for (const more of [links, doubtful]) if (more.length) bases.push(...bases.map((base) => [...base, ...more]));
  const full = bases.map((base) => [...base, ...optional]);
  const lacking = full.flatMap((fields) =>
    [...optional, ...links].flatMap((left) =>
      fields.includes(left) ? [fields.filter((field) => field !== left)] : [],
    ),
  );

  const errors: Error[] = [];
  for (const attempt of [...full, ...bases, ...lacking]) {
    const error = await refusalOf(create(attempt));
    if (error) {
      errors.push(error);
      continue;
    }
    const [fields, refused] = [[...attempt], new Map<Field, Error>()];
    for (const field of optional.filter((each) => !attempt.includes(each))) {
      const refusal = await refusalOf(create([...fields, field]));
      if (refusal) refused.set(field, refusal);
      else fields.push(field);
    }
    return { fields, refused };
  }
  return errors.find(isRefusal) ?? errors[0]!;
}
