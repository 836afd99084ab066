import { DecodeError, defineModel, defineMutation, defineQuery, Scope, t, UnsupportedError } from '@rxrepo/data';
import { ProviderQuerier, type Provider } from '@rxrepo/querier';
import { LocalQuerier } from '@rxrepo/querier/local';
import { of } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';

class Task extends defineModel('Task', { id: t.int(), title: t.string({ name: 'task_title' }) }) {}

const served = (provider: Provider) => ({ scope: new Scope({ queriers: [new ProviderQuerier(Task, provider)] }) });
const row = { id: 1, task_title: 'Sweep' };
const dueBy = defineQuery('dueBy', { args: { at: t.date({ name: 'due_at' }) }, returns: t.many(() => Task) });
const finish = defineMutation('finish', { args: { id: t.int() }, path: 'task', returns: t.one(() => Task) });

describe("a provider's functions", () => {
  it('get wire values under wire names, and their rows become models', async () => {
    const functions = { dueBy: vi.fn(() => of([row])) };
    const tasks = await dueBy({ at: new Date(0) }, ['title'], served({ functions }));
    expect(tasks.map(({ title }) => title)).toEqual(['Sweep']);
    expect(functions.dueBy).toHaveBeenCalledExactlyOnceWith({ due_at: '1970-01-01T00:00:00.000+00:00' });
  });

  it('give the payload that the path leads into', async () => {
    const finished = (payload: unknown) =>
      finish({ id: 1 }, ['title'], served({ functions: { finish: () => payload } }));
    expect((await finished(Promise.resolve({ task: row })))!.title).toBe('Sweep');
    expect([await finished(undefined), await finished({ task: null })]).toEqual([null, null]);
    await expect(finished(row)).rejects.toThrow(
      new DecodeError("finish: the reply has no finish.task. Check the function's name and path."),
    );
  });

  it.each(['dueBy', 'toString', 'findAll'])('do not include %s unless it is given', async (name) => {
    const missing = defineQuery(name, { returns: t.many(() => Task) });
    await expect(missing({}, [], served({ findAll: () => [], functions: {} }))).rejects.toThrow(UnsupportedError);
  });
});

describe("a provider's findAll", () => {
  it('gets args only if the provider takes them', async () => {
    const findAll = vi.fn(() => [row]);
    const filter = { args: { mine: true } };
    await expect(Task.findAll(filter, [], served({ findAll }))).rejects.toThrow(UnsupportedError);
    await Task.findAll(filter, [], served({ findAll, takesArgs: true }));
    expect(findAll).toHaveBeenCalledExactlyOnceWith(filter);
  });

  it('is told not to count, and need not count when it is not told', async () => {
    const findAll = vi.fn(() => ({ result: [row], hasMore: true }));
    expect(await Task.findAll({ size: 1 }, [], served({ findAll }))).toMatchObject({ hasMore: true, counted: false });
    await Task.findAll({ size: 1 }, [], { ...served({ findAll }), count: false });
    expect(findAll.mock.calls).toMatchObject([[{ size: 1 }], [{ size: 1, count: false }]]);
  });
});

describe('a LocalQuerier', () => {
  const local = () => ({ scope: new Scope({ queriers: [new LocalQuerier([Task], { data: { Task: [row] } })] }) });

  it('says what to do about a function that it lacks', async () => {
    const failure = expect(Promise.resolve(finish({ id: 1 }, [], local()))).rejects;
    await failure.toThrow(UnsupportedError);
    await failure.toThrow(/^finish: .*ProviderQuerier/);
  });

  it('runs one of its own root fields as a function', async () => {
    const getTasks = defineQuery('getTasks', { path: 'result', returns: t.many(() => Task) });
    expect((await getTasks({}, ['title'], local())).map(({ title }) => title)).toEqual(['Sweep']);
  });
});
