import { DecodeError, defineModel, NotFoundError, Scope, t, UnsupportedError } from '@rxrepo/data';
import { ProviderQuerier, type Provider } from '@rxrepo/querier';
import { LocalQuerier } from '@rxrepo/querier/local';
import { BehaviorSubject, EMPTY, Observable, throwError } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { until } from '../http/server.js';

class Task extends defineModel('Task', {
  id: t.int(),
  title: t.string({ name: 'task_title' }),
  due: t.date(),
  tags: t.array(t.string()),
  revision: t.int({ generated: true }),
}) {}
class Seat extends defineModel(
  'Seat',
  { row: t.string(), no: t.int(), guest: t.string() },
  { identifier: ['row', 'no'] },
) {}

const task = (id: number) => ({ id, task_title: `Task ${id}` });
const served = (provider: Provider) => ({ scope: new Scope({ queriers: [new ProviderQuerier(Task, provider)] }) });
const failure = (operation: PromiseLike<unknown>) => expect(Promise.resolve(operation)).rejects;

async function loaded(provider: Provider, count = 1) {
  const options = served({ findAll: () => Array.from({ length: count }, (_, id) => task(id)), ...provider });
  return { options, tasks: (await Task.findAll({}, undefined, options)).result };
}

describe('reads', () => {
  it.each<[string, Provider['findAll']]>([
    ['a value', () => [task(1)]],
    ['a promise', () => Promise.resolve({ result: [task(1)], total: 1 })],
    ['an Observable that never completes', () => new BehaviorSubject([task(1)])],
  ])('take %s', async (_, findAll) => {
    const { result, total } = await Task.findAll({}, undefined, served({ findAll }));
    expect([result.map(({ title }) => title), total]).toEqual([['Task 1'], 1]);
  });

  it('pass the filter with wire names and values', async () => {
    const findAll = vi.fn(() => ({ result: [task(4)], total: 5 }));
    const filter = { where: { due: { gt: new Date(0) } }, sort: 'title', dir: 'desc', page: 2, size: 2 } as const;
    expect((await Task.findAll(filter, undefined, served({ findAll }))).total).toBe(5);
    expect(findAll).toHaveBeenCalledExactlyOnceWith({
      expression: { entity: { path: 'due', operator: 'GREATER_THAN', value: '1970-01-01T00:00:00.000+00:00' } },
      sort: [{ path: 'task_title', dir: 'desc' }],
      page: 2,
      size: 2,
    });
  });

  it('get every row from a back end that caps its pages', async () => {
    const rows = Array.from({ length: 13 }, (_, id) => task(id));
    for (const cap of [1, 2, 4]) {
      const options = served({
        findAll({ page = 0, size = cap }) {
          const length = Math.min(size, cap);
          return { result: rows.slice(page * length, (page + 1) * length), total: rows.length };
        },
      });
      const ids = async (filter: object) => (await Task.findAll(filter, undefined, options)).result.map(({ id }) => id);
      expect(await ids({})).toEqual(rows.map(({ id }) => id));
      for (const size of [2, 5, 8]) {
        for (const page of [0, 1, 2, 3]) {
          expect(await ids({ page, size })).toEqual(rows.slice(page * size, (page + 1) * size).map(({ id }) => id));
        }
      }
    }
  });

  it.each<[string, Provider['findAll']]>([
    ['ignores the page', () => ({ result: [task(1), task(2)], total: 6 })],
    ['runs dry', ({ page }) => ({ result: page ? [] : [task(1)], total: 6 })],
    ['gives no rows at all', () => ({ result: [], total: 6 })],
  ])('fail rather than truncate when the back end %s', async (_, findAll) => {
    await failure(Task.findAll({}, undefined, served({ findAll }))).toThrow(/Task.*counts 6 rows/);
  });

  it.each([undefined, 'rows', { items: [] }, { result: [] }, { result: [], total: '0' }, [null]])(
    'refuse %j from findAll',
    (reply) => failure(Task.findAll({}, undefined, served({ findAll: () => reply as never }))).toThrow(DecodeError),
  );

  it('find one row by its shape, or none', async () => {
    const options = served({
      findOne: (shape) => [task(0), task(1)].find((row) => row.task_title === shape.task_title),
    });
    expect((await Task.findOne({ title: 'Task 0' }, undefined, options))?.id).toBe(0);
    expect(await Task.findOne({ title: 'Other' }, undefined, options)).toBeNull();
    await failure(Task.findOne({ id: 1 }, undefined, served({ findOne: () => [task(1)] }))).toThrow(DecodeError);
  });

  it("unsubscribe from the function's Observable when the caller does", async () => {
    let active = 0;
    const findAll = () => new Observable<never>(() => (active++, () => active--));
    const subscription = Task.findAll({}, undefined, served({ findAll })).subscribe();
    await until(() => expect(active).toBe(1));
    subscription.unsubscribe();
    await until(() => expect(active).toBe(0));
  });

  it("share no object with the provider's own rows", async () => {
    const row = { ...task(1), tags: ['a'] };
    const found = (await Task.findOne({ id: 1 }, undefined, served({ findOne: () => row })))!;
    row.task_title = 'Changed';
    row.tags.push('b');
    found.tags!.push('c');
    expect([found.title, [...found.tags!], row.tags]).toEqual(['Task 1', ['a', 'c'], ['a', 'b']]);
  });
});

describe('writes', () => {
  it('create a row, whose reply replaces the data', async () => {
    const create = vi.fn(() => ({ id: 0, task_title: 'TRIMMED', tags: ['new'], revision: 1, unknown: true }));
    const draft = await Task.saveOne(new Task({ title: ' trimmed ' }), undefined, served({ create }));
    expect(create).toHaveBeenCalledExactlyOnceWith({ task_title: ' trimmed ' });
    expect(draft.toJSON()).toEqual({ id: 0, title: 'TRIMMED', tags: ['new'], revision: 1 });
    expect(draft.$state).toMatchObject({ new: false, dirty: false });
  });

  it('need an identifier from create, unless the client chose it', async () => {
    const options = served({ create: () => undefined });
    await failure(Task.saveOne(new Task({ title: 'a' }), undefined, options)).toThrow(
      /create must give the row with its id/,
    );
    expect((await Task.saveOne(new Task({ id: 4, title: 'a' }), undefined, options)).toJSON()).toEqual({
      id: 4,
      title: 'a',
    });
  });

  it.each<[string, unknown, object]>([
    ['nothing', undefined, { title: 'New' }],
    ['an empty Observable', EMPTY, { title: 'New' }],
    ['some fields', { revision: 2 }, { title: 'New', revision: 2 }],
    ['the row', { id: 0, task_title: 'NEW', revision: 2 }, { title: 'NEW', revision: 2 }],
  ])('update with a patch, and take %s in return', async (_, reply, expected) => {
    const update = vi.fn(() => reply);
    const [first] = (await loaded({ update })).tasks;
    first!.title = 'New';
    await first!.save();
    expect(update).toHaveBeenCalledExactlyOnceWith(0, { task_title: 'New' });
    expect([first!.toJSON(), first!.$state.dirty]).toEqual([{ id: 0, ...expected }, false]);
  });

  it('report an update or a delete that matches no row', async () => {
    const { tasks, options } = await loaded({ update: () => null, delete: (id) => id === 1 }, 2);
    tasks[0]!.title = 'New';
    await failure(tasks[0]!.save()).toThrow(NotFoundError);
    expect(tasks[0]!.title).toBe('New');
    await failure(tasks[0]!.delete()).toThrow(NotFoundError);
    expect(await Task.deleteAll([1, 5], options)).toBe(false);
    expect(tasks[1]!.$state.deleted).toBe(true);
  });

  it('give a composite identifier as an array in key order', async () => {
    const provider = { findOne: () => ({ no: 7, row: 'B' }), update: vi.fn(), delete: vi.fn() };
    const scope = new Scope({ queriers: [new ProviderQuerier(Seat, provider)] });
    const seat = (await Seat.findOne({ no: 7, row: 'B' }, undefined, { scope }))!;
    seat.guest = 'Guest';
    await seat.save();
    await seat.delete();
    expect(provider.update).toHaveBeenCalledExactlyOnceWith(['B', 7], { guest: 'Guest' });
    expect(provider.delete).toHaveBeenCalledExactlyOnceWith(['B', 7]);
  });

  it('settle the rows of a batch that were written before it failed', async () => {
    const error = new Error('Full');
    const titles: string[] = [];
    let capacity = 1;
    const options = served({
      create: (data) => (titles.length < capacity ? { id: titles.push(data.task_title) } : Promise.reject(error)),
    });
    const drafts = ['a', 'b', 'c'].map((title) => new Task({ title }));
    await failure(Task.saveAll(drafts, undefined, options)).toBe(error);
    expect(drafts.map(({ $state }) => $state.new)).toEqual([false, true, true]);
    capacity = 9;
    await Task.saveAll(drafts, undefined, options);
    expect(titles).toEqual(['a', 'b', 'c']);
  });

  it('settle the rows of a batch that were deleted before it failed', async () => {
    const error = new Error('Locked');
    const { tasks, options } = await loaded({ delete: (id) => id !== 1 || Promise.reject(error) }, 3);
    await failure(Task.deleteAll([0, 1, 2], options)).toBe(error);
    expect(tasks.map(({ $state }) => $state.deleted)).toEqual([true, false, false]);
  });
});

describe('the querier', () => {
  const error = new RangeError('Mine');
  const thrower = () => {
    throw error;
  };

  it.each([
    ['thrown', thrower],
    ['rejected', () => Promise.reject(error)],
    ['emitted', () => throwError(() => error)],
  ])('passes on an error that is %s', async (_, fail) => {
    const options = served({ findAll: fail, create: fail, delete: fail });
    await failure(Task.findAll({}, undefined, options)).toBe(error);
    await failure(Task.saveOne(new Task({ title: 'a' }), undefined, options)).toBe(error);
    await failure(Task.deleteOne(1, options)).toBe(error);
  });

  it('names a function that is missing, before it writes any row of a batch', async () => {
    const create = vi.fn(() => task(9));
    const { tasks, options } = await loaded({ create });
    tasks[0]!.title = 'New';
    await failure(Task.saveAll([new Task({ title: 'a' }), tasks[0]!], undefined, options)).toThrow(/Task.*no update/);
    expect(create).not.toHaveBeenCalled();
    await failure(Task.findOne({ id: 1 }, undefined, options)).toThrow(/no findOne/);
    await failure(Task.deleteOne(0, options)).toThrow(UnsupportedError);
  });

  it('calls the functions as methods', async () => {
    class Service {
      readonly rows = [task(3)];
      findAll() {
        return this.rows;
      }
    }
    expect((await Task.findAll({}, undefined, served(new Service()))).result[0]?.id).toBe(3);
  });

  it('takes its model and the subclasses from a general querier, and no others', async () => {
    class Chore extends Task {}
    const local = new LocalQuerier([Task, Seat], { data: { Seat: [{ row: 'A', no: 1 }] } });
    const scope = new Scope({ queriers: [new ProviderQuerier(Task, { findAll: () => [task(1), task(2)] }), local] });
    expect((await Task.findAll({}, undefined, { scope })).total).toBe(2);
    expect((await Chore.findAll({}, undefined, { scope })).total).toBe(2);
    expect((await Seat.findAll({}, undefined, { scope })).total).toBe(1);
  });

  it('refuses hand-written GraphQL', () => failure(Task.commit('{ tasks }', {}, served({}))).toThrow(UnsupportedError));

  it('works under an override of commit', async () => {
    const seen: string[] = [];
    class Logged extends Task {
      static override commit<T>(operation: string, variables?: Record<string, unknown>) {
        seen.push(operation);
        return super.commit<T>(operation, variables);
      }
    }
    expect((await Logged.findAll({}, undefined, served({ findAll: () => [task(1)] }))).total).toBe(1);
    expect(seen).toEqual([expect.stringContaining('findAll')]);
  });
});
