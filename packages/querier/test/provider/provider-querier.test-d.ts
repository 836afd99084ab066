import { defineModel, t } from '@rxrepo/data';
import { ProviderQuerier, type Provider } from '@rxrepo/querier';
import { of } from 'rxjs';
import { expectTypeOf, it } from 'vitest';

class Task extends defineModel('Task', { id: t.int(), title: t.string() }) {}

interface TaskRow {
  id: number;
  title: string;
}

declare const row: TaskRow;

it('types the arguments by the row and the identifier', () => {
  new ProviderQuerier<TaskRow, number>(Task, {
    findAll(filter) {
      expectTypeOf(filter).toEqualTypeOf<Provider.Filter>();
      return of({ result: [row], total: 1 });
    },
    findOne: () => Promise.resolve(null),
    update(id, patch) {
      expectTypeOf(id).toEqualTypeOf<number>();
      expectTypeOf(patch).toEqualTypeOf<Partial<TaskRow>>();
    },
  });
});

it('rejects results that are not rows', () => {
  // @ts-expect-error A created row needs its identifier.
  new ProviderQuerier<TaskRow, number>(Task, { create: () => ({ title: 'a' }) });
  // @ts-expect-error A page needs its total.
  new ProviderQuerier(Task, { findAll: () => ({ result: [row] }) });
  // @ts-expect-error There is no such function.
  new ProviderQuerier(Task, { remove: () => true });
});

it('needs no type arguments', () => {
  new ProviderQuerier(Task, {
    findAll: () => [],
    findOne: ({ id }) => (id === row.id ? row : null),
    create: (data) => ({ ...data, id: 1 }),
    delete: (id: number) => id > 0,
  });
});
