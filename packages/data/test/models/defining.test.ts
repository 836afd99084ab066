import { DefinitionError, HasMany, HasOne, Model, Property, defineModel, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { serve, stored } from './support.js';

describe('standard decorators', () => {
  class Label extends Model<Label> {
    protected get [Symbol.toStringTag]() {
      return 'LabelEntity';
    }
    @Property(() => String) accessor text: string | undefined;
    @HasOne(() => Note) accessor note: Note | null | undefined;
  }

  class Note extends Model<Note> {
    protected [Symbol.toStringTag]: string = 'Note';
    @Property(() => String, { name: 'body' }) accessor text: string | undefined;
    @Property(t.decimal({ default: 1 })) accessor price: number | undefined;
    @Property(() => Boolean, true) accessor open: boolean | undefined;
    @HasMany(() => Label, { inverse: 'note' }) accessor labels: Label[] | undefined;
    #calls = 0;

    get shout() {
      return `${this.text?.toUpperCase()} ${++this.#calls}`;
    }
  }

  it('work from the first instance on, and on loaded rows', async () => {
    const note = new Note({ text: 'a', open: true, created: new Date(0), labels: [{ text: 'b' }] });
    expect([note.text, note.price, note.open, note.shout]).toEqual(['a', 1, true, 'A 1']);
    const server = serve([Note]);
    await note.save(['created', 'modified']);
    expect(server.sent).toEqual([{ body: 'a', price: '1', labels: [{ text: 'b' }] }]);
    expect(+note.created!).toBeGreaterThan(0);
    const loaded = (await Note.findOne({ id: note.uuid } as never, undefined, server.other()))!;
    expect([loaded.shout, loaded.open, note.open]).toEqual(['A 1', undefined, true]);
  });

  it('take the tag from a field or a getter', () => {
    expect([Note.type, Label.type, Label.entity, Label.plural]).toEqual(['Note', 'LabelEntity', 'Label', 'Labels']);
  });

  it('let a subclass add and redeclare fields without altering its parent', () => {
    class Memo extends Note {
      protected override [Symbol.toStringTag] = 'Memo';
      @Property(() => Date) accessor due: Date | undefined;
      @Property(t.decimal({ default: 2 })) override accessor price: number | undefined = undefined;
    }
    const memo = new Memo({ text: 'a' });
    memo.due = new Date(0);
    expect(memo.serialize()).toEqual({ text: 'a', price: '2', due: '1970-01-01T00:00:00.000+00:00' });
    expect([Memo.type, Note.type, Note.fields.has('due'), new Note().price]).toEqual(['Memo', 'Note', false, 1]);
  });

  it('let one mixin extend several models of either style', () => {
    function ranked<Base extends abstract new (...parts: any[]) => object>(base: Base) {
      abstract class Ranked extends base {
        @Property(t.int({ default: 0 })) accessor rank: number | undefined;
      }
      return Ranked;
    }
    class RankedNote extends ranked(Note) {}
    class RankedTag extends ranked(defineModel('Tag', { id: t.int() })) {}
    expect(new RankedNote({ text: 'a' }).serialize()).toEqual({ text: 'a', price: '1', rank: 0 });
    expect(stored(RankedTag, { id: 1, rank: 3 }).rank).toBe(3);
    expect(Note.fields.has('rank')).toBe(false);
  });

  it('refuse an initialiser, and name the default option', () => {
    class Flag extends Note {
      @Property(() => Boolean) accessor active = true;
    }
    expect(() => new Flag()).toThrow(/active.*`default`/);
    expect(() => new Flag()).toThrow(DefinitionError);
  });

  it('refuse a plain field, and name accessor', () => {
    const declare = () =>
      class extends Note {
        // @ts-expect-error -- it is no accessor
        @Property(() => Boolean) active?: boolean;
      };
    expect(declare).toThrow(/active.*`accessor`/);
  });
});

describe('defineModel', () => {
  it('has only the fields given, under any name that is no member', async () => {
    const names = ['type', 'entity', 'plural', 'error', 'isNew', 'name', 'length', 'dirty', 'schema', 'fields'];
    const Row: any = defineModel('Row', {
      id: t.int(),
      ...Object.fromEntries(names.map((name) => [name, t.string()])),
    });
    const values = Object.fromEntries(names.map((name) => [name, name]));
    serve([Row]);
    expect((await new Row(values).save()).serialize()).toEqual({ id: 1, ...values });
    expect([...Row.fields.keys()]).toEqual(['id', ...names]);
    expect([Row.type, Row.entity, Row.plural]).toEqual(['Row', 'Row', 'Rows']);
  });

  it.each(['save', 'changes', 'patch', 'constructor', 'toString', 'beforeSave'])('refuses a field %s', (name) => {
    expect(() => defineModel('Row', { [name]: t.string() })).toThrow(DefinitionError);
    expect(() => defineModel('Row', { [name]: t.string() })).toThrow(`{ name: '${name}' }`);
  });

  it('reaches such a column through the name option', async () => {
    const Row = defineModel('Row', { id: t.int(), diff: t.string({ name: 'patch' }) });
    const server = serve([Row]);
    const row = await new Row({ diff: 'x' }).save();
    expect([server.sent[0], row.serialize()]).toEqual([{ patch: 'x' }, { id: 1, diff: 'x' }]);
  });

  it('refuses a subclass that hides a field', () => {
    const Base = defineModel('Row', { id: t.int(), title: t.string() });
    class Shadowed extends Base {
      override title = 'x';
    }
    expect(() => new Shadowed({ title: 'mine' })).toThrow(/Row\.title.*`declare`/);
  });

  it.each<[string, () => unknown, RegExp]>([
    ['a bad name', () => defineModel('My Row', {}), /GraphQL name/],
    ['a bad wire name', () => defineModel('Row', { a: t.int({ name: 'a{b}' }) }), /Row\.a.*GraphQL name/],
    ['a field without a type', () => defineModel('Row', { a: t.int as never }), /Row\.a has no type/],
    ['a shared wire name', () => defineModel('Row', { a: t.int(), b: t.int({ name: 'a' }) }), /Row\.b/],
    ['an unknown identifier', () => defineModel('Row', {}, { identifier: 'a' as never }), /"a" as its identifier/],
    ['an unknown option', () => defineModel('Row', {}, { id: 'a' } as never), /no option "id"/],
    ['an unknown key', () => defineModel('Row', { a: t.one(() => Model, { key: 'b' }) }), /"b" as the key of a/],
    [
      'no target',
      () => new (defineModel('Row', { a: t.one(() => Date) }))({ a: {} as never }),
      /Row\.a.*not point to a model/,
    ],
  ])('reports %s', (_, run, message) => {
    expect(run).toThrow(DefinitionError);
    expect(run).toThrow(message);
  });

  it('gives each new model its own default, and loaded ones none', () => {
    let count = 0;
    const Row = defineModel('Row', {
      id: t.int(),
      n: t.int({ default: () => ++count }),
      tags: t.array(t.string(), { default: [] }),
      size: t.object({ unit: t.string({ default: 'cm' }), value: t.int() }),
    });
    new Row().tags!.push('x');
    expect(new Row({ size: { value: 1 } }).serialize()).toEqual({ n: 2, tags: [], size: { unit: 'cm', value: 1 } });
    expect(new Row({ n: null }).n).toBeNull();
    expect(stored(Row, { id: 1 }).serialize()).toEqual({ id: 1 });
  });
});

describe('identifiers', () => {
  const keys = (model: Model.Type) => model.keyFields.map(({ name }) => name);

  it('are id, else uuid, else absent, unless an option or a static names them', () => {
    const Plain = defineModel('Row', { code: t.string() });
    class Coded extends Plain {
      static override identifier = 'code';
    }
    expect(keys(defineModel('Row', { uuid: t.string(), id: t.int() }))).toEqual(['id']);
    expect(keys(defineModel('Row', { uuid: t.string() }))).toEqual(['uuid']);
    expect([keys(Plain), keys(Coded)]).toEqual([[], ['code']]);
  });

  it('may be composite', async () => {
    const Seat = defineModel('Seat', { row: t.string(), n: t.int(), by: t.string() }, { identifier: ['row', 'n'] });
    const server = serve([Seat]);
    const seat = await new Seat({ row: 'A', n: 0 }).save();
    expect(seat.$state.id).toEqual(['A', 0]);
    expect(Seat.peek(['A', '0'])).toBe(seat);
    seat.by = 'me';
    await seat.save();
    expect(server.sent[1]).toEqual({ row: 'A', n: 0, by: 'me' });
    expect(await Seat.deleteOne(['A', 0])).toBe(true);
  });

  it('are needed for operations', async () => {
    const Part = defineModel('Part', { name: t.string() });
    for (const call of [Part.findAll(), new Part().save(), new Part().delete(), new Part().find()]) {
      await expect(call).rejects.toThrow(/Part has no identifier/);
    }
  });
});

describe('names', () => {
  const plurals = 'Category:Categories Address:Addresses Person:People SalesPerson:SalesPeople Day:Days Box:Boxes';
  const more = 'Child:Children Status:Statuses Human:Humans Woman:Women Shelf:Shelves Analysis:Analyses Photo:Photos';
  it.each(`${plurals} ${more}`.split(' ').map((pair) => pair.split(':')))('%s becomes %s', (name, plural) => {
    expect(defineModel(`${name}Entity`, {}).plural).toBe(plural);
  });

  it('can be set by an option or a static, and reach the operation', async () => {
    class Octopus extends defineModel('OctopusRow', { id: t.int() }, { entity: 'Octopus' }) {
      static override plural = 'Octopodes';
    }
    const server = serve([Octopus]);
    await Promise.all([Octopus.findAll(), Octopus.findOne({ id: 1 })]);
    expect(server.log.map(({ operation }) => /\{(\w+)/.exec(operation)![1])).toEqual(['getOctopodes', 'getOctopus']);
  });
});

it('takes an identifier that is set as a static before the first use', () => {
  const Country = defineModel('Country', { id: t.int(), code: t.string() });
  Country.identifier = 'code';
  expect(Country.keyFields.map(({ name }) => name)).toEqual(['code']);
});
