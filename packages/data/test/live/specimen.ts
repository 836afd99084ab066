import { defineModel, t } from '@rxrepo/data';

export class Size extends defineModel('Size', { width: t.int(), unit: t.string() }) {}

/** A model with every type of value. */
export class Specimen extends defineModel('Specimen', {
  id: t.int(),
  text: t.string({ name: 'wire_text' }),
  ratio: t.number(),
  flag: t.boolean(),
  price: t.decimal(),
  count: t.bigint(),
  at: t.date(),
  day: t.day(),
  mood: t.enum(['UP', 'DOWN']),
  extra: t.json(),
  tags: t.array(t.string()),
  place: t.object({ city: t.string(), since: t.date() }),
  size: t.one(() => Size),
  link: t.custom({
    serialize: (url: URL) => url.href,
    deserialize: (text) => new URL(text),
    scalar: 'String',
  }),
  parts: t.many<Part>(() => Part, { inverse: 'specimen' }),
}) {}

export class Part extends defineModel(
  'Part',
  { specimenId: t.int(), code: t.string(), specimen: t.one<Specimen>(() => Specimen, { key: 'specimenId' }) },
  { identifier: ['specimenId', 'code'] },
) {}

export const specimens = {
  Specimen: [
    {
      id: 0,
      text: '</script><!-- & \u2028\u2029 "é" 🎵',
      ratio: 0.5,
      flag: false,
      price: '12345678901234567890.10',
      count: '9007199254740993',
      at: '2024-03-31T01:30:00.000+00:00',
      day: '2024-01-02',
      mood: 'DOWN',
      extra: { list: [1, null, { deep: '' }] },
      tags: ['a', ''],
      place: { city: 'Oslo', since: '1999-12-31T23:59:59.999+00:00' },
      size: { width: 3, unit: 'cm' },
      link: 'https://example.com/a?b=c',
    },
    { id: 1 },
  ],
  Part: [{ specimenId: 0, code: 'x' }],
};

export const everything = [
  ...(['text', 'ratio', 'flag', 'price', 'count', 'at', 'day', 'mood', 'extra', 'tags', 'place', 'link'] as const),
  { size: ['width', 'unit'] },
  { parts: [{ specimen: ['day'] }] },
] as const;
