import { ValidationError, type Field, type Model } from '@rxrepo/data';
import { isRefusal, skip, type Context } from '../case.js';
import { expectChanges } from '../changes.js';
import { build, type Instance } from '../client.js';
import { canonical } from '../expect.js';
import { isPlain, valuesOf } from '../fields.js';
import { dataOf } from '../row.js';

/** Sets a field, and gives the value that the server should then have. If it is read-only, the case ends. */
export function edit(model: Model.Type, instance: Instance, field: Field, value: unknown): Record<string, unknown> {
  try {
    instance[field.name] = value;
  } catch (error) {
    if (error instanceof ValidationError) skip(error.message);
    throw error;
  }
  return { [field.name]: dataOf(model, instance)[field.name] };
}

/** Sets a column to a value that it does not have. */
export function change(context: Context, model: Model.Type, instance: Instance, field: Field): Record<string, unknown> {
  for (let tries = 0; tries < 6; tries++) {
    const value = context.factories.of(model).values.next(field);
    if (value === undefined || canonical(value) === canonical(instance[field.name])) continue;
    return edit(model, instance, field, value);
  }
  return skip(`The suite knows no second value for ${model.type}.${field.name}.`);
}

function isReadonly(model: Model.Type, field: Field): boolean {
  try {
    build(model, {})[field.name] = null;
    return false;
  } catch (error) {
    return error instanceof ValidationError && error.issues.some(({ code }) => code === 'readonly');
  }
}

/** The columns that an update can set, plain ones first. If there are fewer than `count`, the case ends. */
export async function editableOf(context: Context, model: Model.Type, count: number): Promise<Field[]> {
  const { fields } = await context.factories.of(model).recipe();
  const editable = valuesOf(model).filter((field) => fields.includes(field) && !isReadonly(model, field));
  if (editable.length < count) skip(`${model.type} has too few fields that can be changed.`);
  const plain = editable.filter(isPlain);
  return [...new Set([...plain, ...editable])];
}

/** Like `expectChanges`, for a write that a constraint may forbid. It must then change nothing, and the case ends. */
export async function expectChangesOrRefusal(
  ...[context, models, write]: Parameters<typeof expectChanges>
): Promise<void> {
  let refusal: Error | undefined;
  await expectChanges(context, models, () =>
    write().catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      refusal = error;
      return [];
    }),
  );
  if (refusal) skip(`It was refused, as by a constraint, and changed nothing. ${refusal.message}`);
}
