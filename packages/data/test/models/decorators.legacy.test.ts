import { DefinitionError, HasMany, HasOne, Model, Property, t } from '@rxrepo/data';
import { expect, it } from 'vitest';
import { serve } from './support.js';

class Example extends Model<Example> {
  protected [Symbol.toStringTag]: string = 'ExampleEntity';
  @Property(() => String) declare field?: string | null;
  @Property(() => Number) declare amount?: number;
  @Property(() => Boolean) declare done?: boolean;
  @Property(() => Date) declare due?: Date;
  @Property(() => Object) declare extra?: object;
  @Property(t.decimal()) accessor price: number | undefined;
  @Property(() => String, true) declare draft?: string;
  @HasOne(() => Other) declare other?: Other | null;
  @HasMany(() => Other) declare others?: Other[];
  @HasOne(() => Other, true) declare picked?: Other;
}

class Other extends Model<Other> {
  protected [Symbol.toStringTag]: string = 'Other';
  @Property(() => String) declare field?: string;
}

it('saves and loads every kind of decorated field', async () => {
  const values = { field: 'a', amount: 1.5, done: false, due: new Date(0), extra: { a: [1] }, price: 2 };
  const example = new Example(values, { draft: 'x', picked: {}, other: { field: 'b' }, others: [{ field: 'c' }] });
  const server = serve([Example]);
  await example.save();
  const loaded = (await Example.findOne({ uuid: example.uuid }, example.treemap(), server.other()))!;
  expect(loaded).toMatchObject(values);
  expect(loaded.serialize()).toEqual(example.serialize());
  expect(JSON.stringify(server.log)).not.toMatch(/draft|picked/);
  expect([example.draft, example.picked!.$state.new, example.$state.dirty]).toEqual(['x', true, false]);
});

it('takes id for uuid in any shape', () => {
  const example = new Example({ id: 'a', other: { id: 'b' } });
  expect(example.serialize()).toEqual({ uuid: 'a', other: { uuid: 'b' } });
  expect(example.other!.$state.new).toBe(false);
});

it('keeps the fields of a subclass from its parent', () => {
  class Special extends Other {
    @Property(() => Number) declare level?: number;
  }
  expect([Special.fields.has('level'), Special.fields.has('field')]).toEqual([true, true]);
  expect(Other.fields.has('level')).toBe(false);
});

it('refuses a field that a class field or a method would hide', () => {
  class Shadowed extends Other {
    @Property(() => Number) level?: number;
  }
  class Hidden extends Other {
    @Property(() => String) declare fork: never;
  }
  expect(() => new Shadowed()).toThrow(/level.*`declare`/);
  expect(() => new Hidden()).toThrow(DefinitionError);
});
