import type { Functions } from '../functions/pull.js';
import type { Convention, Settings } from '../recognise/server.js';
import { comment, group, indent, key, literal, quote, width } from './literals.js';
import type { FieldPlan, ModelPlan } from './plan.js';

/** Hasura gives every table this description unless it has a comment. */
const boilerplate = /^columns and relationships of /;

function firstArgument({ kind, values, item, fields, target, source }: FieldPlan, typed: boolean): string | undefined {
  if (source) return source;
  if (kind === 'custom') return 'asIs';
  if (values) return literal(values, 60);
  if (item) return printField(item, typed);
  if (fields) return printFields(fields, typed);
  return target && `() => ${target}`;
}

/** The source of one `t.*` call, whose last line should take at most `room` columns. */
export function printField(field: FieldPlan, typed: boolean, room = 80): string {
  const call = `t.${field.kind}${typed && field.target ? `<${field.target}>` : ''}(`;
  const first = firstArgument(field, typed);
  if (!Object.keys(field.options).length) return `${call}${first ?? ''})`;
  const start = first ? `${call}${first}, ` : call;
  return `${start}${literal(field.options, room - start.split('\n').at(-1)!.length - 1)})`;
}

function printFields(fields: ReadonlyMap<string, FieldPlan>, typed: boolean): string {
  const lines = [...fields].map(([name, field]) => {
    const declaration = `${key(name)}: ${printField(field, typed, width - name.length - 5)}`;
    return [...comment(field.description ?? ''), declaration].join('\n');
  });
  return group('{', lines, 0);
}

function printModel({ name, table, fields, options, lacks }: ModelPlan, typed: boolean): string {
  const description = table.type.description ?? '';
  const last = Object.keys(options).length ? `, ${literal(options, 100)}` : '';
  const members = [
    '/** What the server does not offer, so that `rxrepo check` does not ask for it. */',
    `static lacks = ${literal(lacks, 100)};`,
  ];
  return [
    ...(boilerplate.test(description) ? [] : comment(description)),
    `export class ${name} extends defineModel(${quote(table.type.name)}, ${printFields(fields, typed)}${last}) ` +
      (lacks.length ? `{\n${indent(members.join('\n'))}\n}` : '{}'),
  ].join('\n');
}

function printDialect(convention: Convention, names: Record<string, Settings>, typed: boolean): string[] {
  const { factory, options, namesByCall } = convention;
  const overridden = Object.keys(names).length > 0;
  if (overridden && namesByCall) {
    return [
      `const names${typed ? ': { [type: string]: { [name: string]: string } }' : ''} = ${literal(names, 0)};`,
      `export const dialect = ${factory}({ names: (model) => names[model.type] });`,
    ];
  }
  const all = { ...options, ...(overridden && { names }) };
  return [
    `export const dialect = ${factory}(${Object.keys(all).length || factory === 'crud' ? literal(all, 80) : ''});`,
  ];
}

function isOpaque({ kind, item, fields }: FieldPlan): boolean {
  return kind === 'custom' || (item ? isOpaque(item) : [...(fields?.values() ?? [])].some(isOpaque));
}

/** The source of a models file, in TypeScript if `typed`. Text from the schema is only ever a literal or a comment. */
export function printFile(
  plans: readonly ModelPlan[],
  convention: Convention,
  names: Record<string, Settings>,
  functions: Functions,
  typed: boolean,
): string {
  const { label, module, factory } = convention;
  const definers = [...(plans.length ? ['defineModel'] : []), ...functions.imports].join(', ');
  const imports =
    module === '@rxrepo/data'
      ? [`import { ${definers}, ${factory}, t } from '@rxrepo/data';`]
      : [`import { ${definers}, t } from '@rxrepo/data';`, `import { ${factory} } from '${module}';`];
  const unknown = typed ? ': unknown' : '';
  const asIs =
    '/** Passes the values of an unknown scalar through unchanged. */\n' +
    `const asIs = { serialize: (value${unknown}) => value, deserialize: (wire${unknown}) => wire };`;
  const options = { ...convention.options, ...functions.options };
  const classes = plans.map(({ name }) => name);
  const blocks = [
    [
      `// Models for ${label}, written by \`rxrepo pull\`. Edit them freely; \`rxrepo check\` compares them.`,
      ...imports,
    ],
    functions.opaque || plans.some(({ fields }) => [...fields.values()].some(isOpaque)) ? [asIs] : [],
    ...plans.map((plan) => [printModel(plan, typed)]),
    [`export const models = ${group('[', classes, width - 23)};`],
    ...printDialect({ ...convention, options }, names, typed).map((statement) => [statement]),
    ...functions.blocks.map((block) => [block]),
  ];
  return blocks
    .filter((lines) => lines.length)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
