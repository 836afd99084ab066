import { comment, group, indent, key, literal, quote, width } from '../pull/literals.js';
import { printField } from '../pull/print.js';
import { camelCase } from '../words.js';
import { Names } from './names.js';
import type { FunctionPlan } from './plan.js';
import { innermost, type Members, type TypePlan } from './type-plan.js';

/** The part of a models file that declares functions. */
export interface FunctionSource {
  /** What it needs from `@rxrepo/data`, beside `t`. */
  readonly imports: readonly string[];
  /** Whether it has a scalar that nothing is known about. */
  readonly opaque: boolean;
  /** Its statements. */
  readonly blocks: readonly string[];
}

const definers = { query: 'defineQuery', mutation: 'defineMutation' };
const suffixes = { query: 'Query', mutation: 'Mutation' };

/** Each function is named after its field. Queries have first claim, and among them those that need no change. */
function nameAll(plans: readonly FunctionPlan[], names: Names): Map<FunctionPlan, string> {
  const given = new Map<FunctionPlan, string>();
  const rounds: ((plan: FunctionPlan, wire: string) => string | undefined)[] = [
    (_, wire) => (camelCase(wire) === wire ? names.claim(wire) : undefined),
    (_, wire) => names.claim(camelCase(wire)),
    ({ type }, wire) => names.next(wire, suffixes[type]),
  ];
  for (const round of rounds) {
    for (const plan of plans) {
      const name = given.get(plan) ?? round(plan, plan.field.name);
      if (name) given.set(plan, name);
    }
  }
  return given;
}

/** Every place where a type is written, if each object's fields are written once. */
function typesIn(plans: readonly FunctionPlan[]): TypePlan[] {
  const types: TypePlan[] = [];
  const seen = new Set<Members>();
  const visit = (plan: TypePlan): void => {
    const type = innermost(plan);
    types.push(type);
    if (!type.members || seen.has(type.members)) return;
    seen.add(type.members);
    type.members.fields.forEach(visit);
  };
  for (const { members, returns } of plans) [...members.fields.values(), returns].forEach(visit);
  return types;
}

function omissions(omitted: readonly string[]): string[] {
  if (!omitted.length) return [];
  return `Left out: ${omitted.join(', ')}.`.match(/\S.{0,100}(?= |$)|\S+/g)!.map((line) => `// ${line}`);
}

/** The documentation of a function, with the tag by which an editor strikes it through. */
function documentation({ field: { description, deprecationReason } }: FunctionPlan): string[] {
  if (deprecationReason == null) return comment(description ?? '');
  const [own, reason] = [description ?? '', deprecationReason].map((text) =>
    comment(text)
      .map((line) => line.replace(/^(\/\*\*| \*\/| \*) ?| \*\/$/g, ''))
      .filter(Boolean),
  ) as [string[], string[]];
  const lines = [...own, `@deprecated ${reason[0] ?? ''}`.trim(), ...reason.slice(1)];
  return ['/**', ...lines.map((line) => ` * ${line}`), ' */'];
}

/** Prints functions, and declares once the objects and enums that several places have. */
class FunctionPrinter {
  /** The declarations that the functions printed so far refer to. */
  readonly shared: string[] = [];
  private readonly uses = new Map<unknown, number>();
  private readonly constants = new Map<unknown, string>();

  constructor(
    types: readonly TypePlan[],
    private readonly names: Names,
    private readonly typed: boolean,
  ) {
    for (const { members, values, options } of types) {
      const content = members ?? (values && options.scalar);
      if (content) this.uses.set(content, (this.uses.get(content) ?? 0) + 1);
    }
  }

  /** A bundler keeps the calls in the arguments of a pure call, so the whole definition lies in a function. */
  function(plan: FunctionPlan, name: string): string {
    const { type, field, members, input, path, returns } = plan;
    const options = [
      ...(members.fields.size || members.omitted.length ? [`args: ${this.members(members, 4, 10)}`] : []),
      ...(input ? [`input: ${quote(input)}`] : []),
      ...(path ? [`path: ${quote(path)}`] : []),
      `returns: ${this.type(returns, 4, 13)}`,
    ];
    const call = `${definers[type]}(${quote(field.name)}, ${group('{', options, 0)})`;
    return [...documentation(plan), `export const ${name} = /* @__PURE__ */ (() =>`, `${indent(call)})();`].join('\n');
  }

  /** @param margin - The indentation of the line, of which `column` columns are taken. */
  private type(plan: TypePlan, margin: number, column: number): string {
    const { item, members, values, options } = plan;
    const inner = column + plan.kind.length + 3;
    const first = item
      ? this.type(item, margin, inner)
      : members
        ? this.object(members, margin, inner + 30)
        : values && this.enum(String(options.scalar), values);
    return printField({ ...plan, source: first }, this.typed, width - column);
  }

  private members({ fields, omitted }: Members, margin: number, column: number): string {
    const parts = [...fields].map(
      ([name, plan]) => `${key(name)}: ${this.type(plan, margin + 2, margin + name.length + 5)}`,
    );
    if (!omitted.length) return group('{', parts, width - column - 1);
    return `{\n${indent([...parts.map((part) => `${part},`), ...omissions(omitted)].join('\n'))}\n}`;
  }

  /** A function, as a bundler drops that if nothing calls it. */
  private object(members: Members, margin: number, column: number): string {
    if (this.uses.get(members) === 1 || members.size < 3) return this.members(members, margin, column);
    return `${this.constant(members, members.type, 'Fields', () => `() => (${this.members(members, 0, 50)})`)}()`;
  }

  private enum(type: string, values: readonly string[]): string {
    const list = literal(values, 60);
    if (this.uses.get(type) === 1 || !list.includes('\n')) return list;
    return this.constant(type, type, 'Values', () => list + (this.typed ? ' as const' : ''));
  }

  private constant(content: unknown, type: string, suffix: string, print: () => string): string {
    if (!this.constants.has(content)) {
      const name = this.names.next(type, suffix);
      this.constants.set(content, name);
      this.shared.push(`const ${name} = ${print()};`);
    }
    return this.constants.get(content)!;
  }
}

/**
 * The source of functions, in TypeScript if `typed`.
 *
 * @param taken - The names of the file's classes and of its dialect's function.
 * @returns Also the functions that could not have the name of their field.
 */
export function printFunctions(
  plans: readonly FunctionPlan[],
  taken: Iterable<string>,
  typed: boolean,
): FunctionSource & { renamed: string[] } {
  const names = new Names(taken);
  const given = nameAll(plans, names);
  const types = typesIn(plans);
  const printer = new FunctionPrinter(types, names, typed);
  const functions = plans.map((plan) => printer.function(plan, given.get(plan)!));
  return {
    imports: [...new Set(plans.map(({ type }) => definers[type]))].sort(),
    opaque: types.some(({ kind }) => kind === 'custom'),
    blocks: [...printer.shared, ...functions],
    renamed: [...given].flatMap(([{ field }, name]) =>
      name === camelCase(field.name) ? [] : `${field.name} as ${name}`,
    ),
  };
}
