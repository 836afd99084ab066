import { Scope, defineModel, t, type FieldType } from '@rxrepo/data';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Server } from './support.js';

/** A field type, and values of it in their serialised form. */
interface Kind {
  label: string;
  type: () => FieldType<any>;
  value: fc.Arbitrary<unknown>;
}

const kind = (label: string, type: Kind['type'], ...values: unknown[]): Kind => ({
  label,
  type,
  value: fc.constantFrom(...values),
});

// Few values per type, so that a sequence often comes back to one that it had.
const scalars = [
  kind('string', t.string, '', 'a', ' "b"\n'),
  kind('int', t.int, 0, -1, 42),
  kind('number', t.number, 0, 1.5, 1e21),
  kind('boolean', t.boolean, true, false),
  kind('decimal', t.decimal, '0', '0.99', '-12.5'),
  kind('bigint', t.bigint, '0', '9007199254740993'),
  kind('date', t.date, '1970-01-01T00:00:00.000+00:00', '2024-03-31T01:30:00.001+00:00'),
  kind('day', t.day, '2024-02-29', '1999-12-31'),
  kind('enum', () => t.enum(['ON', 'OFF']), 'ON', 'OFF'),
  kind('json', t.json, 0, 'x', [], [[1], { a: null }], { a: { b: [1] } }, { a: 1, b: 2 }),
];

const nullable = ({ value }: Kind) => fc.option(value, { freq: 6 });
const named = <T>(kinds: Kind[], pick: (kind: Kind) => T) =>
  Object.fromEntries(kinds.map((kind, index) => [`f${index}`, pick(kind)]));
const types = (kinds: Kind[]) => named(kinds, ({ type }) => type());
const rows = (kinds: Kind[]) => fc.record(named(kinds, nullable), { noNullPrototype: true });
const labels = (kinds: Kind[]) => kinds.map(({ label }) => label).join();

let parts = 0;
function part(kinds: Kind[]) {
  const model = defineModel(`Part${parts++}`, types(kinds));
  return () => model;
}

function kinds(depth: number): fc.Arbitrary<Kind> {
  if (!depth) return fc.constantFrom(...scalars);
  const inner = kinds(depth - 1);
  const members = fc.array(inner, { minLength: 1, maxLength: 2 });
  const list = (item: fc.Arbitrary<unknown>) => fc.array(item, { maxLength: 3 });
  return fc.oneof(
    fc.constantFrom(...scalars),
    inner
      .filter(({ label }) => !/^(one|many)/.test(label))
      .map((item) => ({ label: `[${item.label}]`, type: () => t.array(item.type()), value: list(item.value) })),
    members.map((all) => ({ label: `{${labels(all)}}`, type: () => t.object(types(all)), value: rows(all) })),
    members.map((all) => ({ label: `one(${labels(all)})`, type: () => t.one(part(all)), value: rows(all) })),
    members.map((all) => ({ label: `many(${labels(all)})`, type: () => t.many(part(all)), value: list(rows(all)) })),
  );
}

const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** Makes `target[key]` hold a value by changing as deep in place as it can. */
function morph(target: any, key: string | number, value: any): void {
  const current = target[key];
  const keys = (object: any) => Object.keys(copy(object)).join();
  const isRecord = (item: any) => item && typeof item === 'object' && !Array.isArray(item) && !(item instanceof Date);
  if (Array.isArray(current) && Array.isArray(value)) {
    current.splice(value.length);
    value.forEach((item, index) => (index < current.length ? morph(current, index, item) : current.push(item)));
  } else if (isRecord(current) && isRecord(value) && names(current) === keys(value)) {
    for (const name of Object.keys(value)) morph(current, name, value[name]);
  } else target[key] = value;
}
const names = (object: any) => Object.keys(object.toJSON?.() ?? object).join();

const edits = ['set', 'assign', 'morph', 'rotate'] as const;
const others = ['revert', 'revertOne', 'save', 'saveWhileTyping', 'failedSave', 'foreignWrite'] as const;

const scenarios = fc.array(kinds(2), { minLength: 1, maxLength: 4 }).chain((fields) => {
  const step = fc.nat(fields.length - 1).chain((index) =>
    fc.record({
      action: fc.constantFrom(...edits, ...edits, ...others),
      field: fc.constant(`f${index}`),
      value: nullable(fields[index]!),
    }),
  );
  return fc.record({
    fields: fc.constant(Object.assign(fields, { [fc.toStringMethod]: () => labels(fields) })),
    row: rows(fields),
    forked: fc.boolean(),
    steps: fc.array(step, { maxLength: 14, size: 'max' }),
  });
});

const modelOf = (fields: Kind[]): any => defineModel('Thing', { id: t.int(), ...types(fields) });
const settings = { seed: Number(process.env.SEED ?? 20240102), numRuns: Number(process.env.RUNS ?? 120) };

it('hydrates what it serialised to the same values', () => {
  fc.assert(
    fc.property(scenarios, ({ fields, row }) => {
      const Thing = modelOf(fields);
      const made = new Thing({ id: 1, ...row });
      expect(made.validate()).toEqual([]);
      const hydrated = Thing.hydrate(copy(made), { scope: new Scope() });
      expect(hydrated.serialize()).toEqual({ id: 1, ...row });
      void hydrated.assign(made);
      expect(hydrated.$state.dirty).toBe(false);
    }),
    settings,
  );
});

it('agrees with plain rows on values, dirty fields, emissions and the server, through any edits', async () => {
  await fc.assert(
    fc.asyncProperty(scenarios, async ({ fields, row, forked, steps }) => {
      const Thing = modelOf(fields);
      let base: any = { id: 1, ...copy(row) };
      let shown = copy(base);
      const server = new Server([Thing], { Thing: [base] });
      const main = await Thing.findOne({ id: 1 }, undefined, { scope: new Scope({ queriers: [server] }) });
      const model = forked ? main.fork() : main;
      const same = (field: string) => JSON.stringify(shown[field]) === JSON.stringify(base[field]);
      const theirs = () => Thing.findOne({ id: 1 }, undefined, server.other());
      let heard: unknown;
      model.changes.subscribe(() => (heard = [model.serialize(), model.$state.changed]));

      for (const { action, field, value } of steps) {
        const isJson = Thing.fields.get(field).kind === 'json';
        if (action === 'set') model[field] = value;
        else if (action === 'assign') model.assign({ [field]: value });
        else if (action === 'morph') morph(model, field, isJson ? copy(value) : value);
        if (action === 'set' || action === 'assign' || action === 'morph') shown[field] = copy(value);
        else if (action === 'rotate') {
          for (const list of [model[field], shown[field]]) if (Array.isArray(list)) list.push(...list.splice(0, 1));
        } else if (action === 'revert') {
          model.revert();
          shown = copy(base);
        } else if (action === 'revertOne') {
          model.revert([field]);
          shown[field] = copy(base[field]);
        } else if (action === 'failedSave') {
          server.failure = new Error('down');
          if (model.$state.dirty) await expect(model.save()).rejects.toThrow('down');
          server.failure = undefined;
        } else if (action === 'foreignWrite') {
          await (await theirs()).assign({ [field]: value }).then((other: any) => other.save());
          if (same(field)) shown[field] = copy(value);
          base[field] = copy(value);
          await main.find();
        } else {
          const saving = model.save().then();
          base = copy(shown);
          if (action === 'saveWhileTyping') model[field] = shown[field] = copy(value);
          await saving;
          expect((await theirs()).serialize()).toEqual(base);
        }
        const expected = [shown, Object.keys(shown).filter((name) => !same(name))];
        expect([model.serialize(), model.$state.changed]).toEqual(expected);
        expect(heard).toEqual(expected);
        if (forked) expect(main.serialize()).toEqual(base);
      }
    }),
    settings,
  );
}, 120_000);
