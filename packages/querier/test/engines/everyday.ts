import { NotFoundError, QuerierError } from '@rxrepo/data';
import type { Observable } from 'rxjs';
import { expect, it, onTestFinished } from 'vitest';
import type { Engine } from './engine.js';

/** A server's main model and its parent, by their names in the pulled file and in SQL. */
export interface Names {
  model: string;
  table: string;
  /** A required, unique text. */
  title: string;
  /** An optional number. */
  number: string;
  /** A `one`. Its column is named `<one>_id`. */
  one: string;
  parent: string;
  parentTable: string;
  /** The parent's required text. */
  parentTitle: string;
  /** The parent's `many`. */
  many: string;
  /** The server's message for a duplicate title. Without one, it answers with no row. */
  duplicate?: string;
}

/** What must work on every server, and so may never be unsupported. SQL is the witness. */
export function testEverydayUse(engine: Engine, names: Names) {
  const { table, title, number, one, parentTable, parentTitle, many } = names;

  async function client() {
    const { scope, [names.model]: Model, [names.parent]: Parent } = await engine.client();
    return { Model, Parent, options: { scope } };
  }

  const stored = (text: string) =>
    engine.sql(
      `select t.${number}::float8 as number, p.${parentTitle} as parent
       from ${table} t left join ${parentTable} p on p.id = t.${one}_id where t.${title} = $1`,
      text,
    );

  it('creates, lists, finds, updates, links and deletes a row', async () => {
    const { Model, Parent, options } = await client();
    const row = new Model({ [title]: 'Everyday', [number]: 1, [one]: new Parent({ [parentTitle]: 'First' }) });
    await row.save(undefined, options);
    expect(await stored('Everyday')).toEqual([{ number: 1, parent: 'First' }]);

    const listed = await Model.findAll({}, [title], (await client()).options);
    const all = await engine.sql(`select ${title} from ${table}`);
    expect(listed.result.map((each: any) => each[title]).sort()).toEqual(all.map((each) => each[title]).sort());

    // Only part of the row is loaded, and the rest must survive its updates.
    const found = await Model.findOne({ id: row.id }, [title], (await client()).options);
    expect(found[title]).toBe('Everyday');
    found[title] = 'Renamed';
    await found.save();
    expect(await stored('Renamed')).toEqual([{ number: 1, parent: 'First' }]);

    found[one] = new Parent({ [parentTitle]: 'Second' });
    await found.save();
    expect(await stored('Renamed')).toEqual([{ number: 1, parent: 'Second' }]);

    found[one] = null;
    found[number] = null;
    await found.save();
    expect(await stored('Renamed')).toEqual([{ number: null, parent: null }]);

    await found.delete();
    expect(await stored('Renamed')).toEqual([]);
    expect(await Model.findOne({ id: row.id }, [title], options)).toBeNull();
    expect(await Model.deleteOne(row.id, options)).toBe(false);
  });

  it('reads a relation that is longer than any page of the server', async () => {
    const { Parent, options } = await client();
    const parent = await new Parent({ [parentTitle]: 'Prolific' }).save(undefined, options);
    const rows = await engine.sql(
      `insert into ${table} (${title}, ${one}_id)
       select 'Work ' || n, id from ${parentTable}, generate_series(1, 230) n where ${parentTitle} = 'Prolific'
       returning ${title}`,
    );
    const found = await Parent.findOne({ id: parent.id }, [{ [many]: [title] }], options);
    expect(found[many].map((each: any) => each[title]).sort()).toEqual(rows.map((each) => each[title]).sort());
    await engine.sql(`delete from ${table} where ${title} like 'Work %'`);
  });

  it('fails the save of a duplicate, and shows on its field what the server says of it', async () => {
    const { Model, options } = await client();
    await new Model({ [title]: 'Twice', [number]: 1 }).save(undefined, options);
    const second = new Model({ [title]: 'Twice', [number]: 2 });
    await expect(Promise.resolve(second.save(undefined, options))).rejects.toThrow(
      names.duplicate ? QuerierError : NotFoundError,
    );
    expect(second.$state.issues).toMatchObject(
      names.duplicate ? [{ path: title, message: names.duplicate, source: 'server' }] : [],
    );
    expect(await stored('Twice')).toEqual([{ number: 1, parent: null }]);

    second[title] = 'Once';
    expect(second.$state.issues).toEqual([]);
    await second.save(undefined, options);
    expect(await stored('Once')).toEqual([{ number: 2, parent: null }]);
  });
}

/** Subscribes to a live list until the test ends, and gives a way to poll its rows. */
export function watch(live: Observable<any>, pick: (row: any) => unknown) {
  let state: any;
  const subscription = live.subscribe((next) => (state = next));
  onTestFinished(() => subscription.unsubscribe());
  return () => expect.poll(() => state.error ?? (state.loading || state.result.map(pick)), { timeout: 10_000 });
}
