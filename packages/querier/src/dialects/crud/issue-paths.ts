import type { Field, Model } from '@rxrepo/data';
import { isRelation } from '../shared/print.js';
import { argumentName } from './arguments.js';
import type { CrudConfig } from './config.js';
import type { Input } from './input.js';
import { placeholder } from './template.js';

const plain = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();

function fieldNamed(fields: Field['fields'], name: string): Field | undefined {
  return [...(fields?.values() ?? [])].find(({ wire }) => plain(wire) === plain(name));
}

/** The fields along a path below one, as far as they can be told, with the indexes between them. */
function below(field: Field, steps: readonly string[]): (Field | string)[] {
  const [step, ...rest] = steps;
  if (step === undefined || isRelation(field)) return [];
  if (/^\d+$/.test(step)) return [step, ...below(field.item ?? field, rest)];
  const member = fieldNamed(field.fields, step);
  return member ? [member, ...below(member, rest)] : [];
}

/** The field that a message such as those of Rails begins with: "First name can't be blank". */
export function subjectOf(model: Model.Type, message: string): Field[] {
  const [, subject = ''] = /^(.+?) (?:is|are|has|can.?t|cannot|must|should|does)\b/.exec(message) ?? [];
  const field = fieldNamed(model.fields, subject.replaceAll(' ', ''));
  return field ? [field] : [];
}

/** Makes the function that leads from the server's name for an input back to the model's fields. */
export function fieldFinder(
  model: Model.Type,
  input: Input,
  args: CrudConfig.Args = {},
): (path: readonly string[]) => (Field | string)[] {
  const fields = [...model.fields.values()].filter(({ transient }) => !transient);
  const spellings = [
    ...fields.filter(isRelation).flatMap((field) => [[`${field.wire}Id`, field] as const]),
    ...fields.map((field) => [field.wire, field] as const),
    ...fields.filter(({ key }) => !key).flatMap((field) => input.keysOf(field).map((key) => [key, field] as const)),
  ];
  const byName = new Map(spellings.map(([name, field]) => [plain(name), field]));
  const wrappers = new Set<string>();
  for (const [declaration, template] of Object.entries(args)) {
    const [value, member] = (typeof template === 'string' && placeholder(template)?.name.split('.')) || [];
    const field = value === 'data' && member ? byName.get(plain(member)) : undefined;
    if (field) byName.set(plain(argumentName(declaration)), field);
    else wrappers.add(argumentName(declaration));
  }
  return (path) => {
    const steps = path.length > 1 && wrappers.has(path[0]!) ? path.slice(1) : path;
    const index = steps.findIndex((step) => byName.has(plain(step)));
    const field = index < 0 ? undefined : byName.get(plain(steps[index]!));
    return field ? [field, ...below(field, steps.slice(index + 1))] : [];
  };
}
