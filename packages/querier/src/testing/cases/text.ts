import type { Field, Model } from '@rxrepo/data';
import { skip, type Case, type Context } from '../case.js';
import { expectChanges } from '../changes.js';
import { formOf, isProse, valuesOf } from '../fields.js';
import { Sample } from '../sample.js';

/** Text that means something to SQL, GraphQL, a regular expression or a template, and text that it would then match. */
const SPECIAL: Record<string, readonly [text: string, decoy?: string]> = {
  'a percent sign': ['k5%x', 'k5yyx'],
  'an underscore': ['k_w', 'kjw'],
  'a backslash': ['k:\\t', 'k:t'],
  quotes: [`k'o"u`],
  'a space': ['kv wk', 'wk kv'],
  'a regular expression': ['k.*[b]'],
  'a placeholder': ['$value'],
  'a type in brackets': ['<Type>'],
  'a replacement pattern': ['k$&$1'],
  'other scripts': ['kü本🎲'],
};

const TEXTS = Object.values(SPECIAL).flat() as string[];

const PATTERNS: Record<string, string> = {
  '% for any text': 'K5%X',
  '_ for one character': 'K_W',
  'an escaped %': 'k5\\%',
  'an escaped _': 'k\\_w',
  'an escaped backslash': 'k:\\\\t',
};

/** Rows that hold each text. */
async function sampleOf(context: Context, model: Model.Type, field: Field): Promise<Sample> {
  const factory = context.factories.of(model);
  const { fields } = await factory.recipe();
  const free = !factory.values.isGiven(field) && TEXTS.every((text) => factory.values.fits(field, text));
  if (!free || !fields.includes(field)) skip(`${model.type}.${field.name} does not take just any text.`);
  await factory.once('text', async () => {
    const there = new Set(Array.from((await context.server.table(model)).values(), ({ data }) => data[field.name]));
    const shapes: Record<string, unknown>[] = [];
    for (const text of TEXTS) if (!there.has(text)) shapes.push(await factory.shape({ [field.name]: text }));
    if (!shapes.length) return;
    await expectChanges(context, [model], async () => (await factory.create(shapes)).map((row) => [row, row.sent]));
  });
  return Sample.of(context, model);
}

export function* textCases(model: Model.Type): Iterable<Case> {
  const fields = valuesOf(model).filter((field) => isProse(model, field) && !formOf(field));
  const field = fields.find(({ name }) => /title|name|label|text|body|description/i.test(name)) ?? fields[0];
  if (!field) return;
  const { name } = field;
  const check = (where: Record<string, unknown>): Case[1] => {
    return async (context) => (await sampleOf(context, model, field)).expectMatches({ where });
  };

  yield [
    `${name} stores any text`,
    async (context) => {
      const { rows } = await sampleOf(context, model, field);
      const original = context.server.original.get(model)!;
      const made = rows.some(({ identity, data }) => !original.has(identity) && TEXTS.includes(data[name] as string));
      if (!made) skip('The table had these texts already.');
    },
  ];
  for (const [label, [text]] of Object.entries(SPECIAL)) {
    yield [`${name} eq ${label}`, check({ [name]: text })];
    yield [`${name} contains ${label}`, check({ [name]: { contains: text } })];
  }
  for (const [label, like] of Object.entries(PATTERNS)) yield [`${name} like ${label}`, check({ [name]: { like } })];
  yield [`${name} not like`, check({ not: { [name]: { like: 'K5' } } })];
  yield [`${name} contains two texts`, check({ and: [{ [name]: { contains: 'k5' } }, { [name]: { contains: 'y' } }] })];
  yield ['search', async (context) => (await sampleOf(context, model, field)).expectMatches({ search: 'K5%' })];
}
