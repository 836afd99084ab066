import { Property, t } from '@rxrepo/data';
import { expectTypeOf, test } from 'vitest';
import { Note } from './models.js';

class Task extends Note {
  @Property(t.date()) accessor due: Date | null | undefined;

  get late() {
    return !!this.due && this.due < new Date();
  }

  postpone(due: Date) {
    void this.assign({ text: 'later' });
    void this.clear(['text']);
    // @ts-expect-error -- no such field
    void this.assign({ due, txet: 'x' });
    void this.revert(['due']);
    void this.find(['due', { parent: ['text'] }]);
    return this.assign({ due });
  }
}

test('a subclass adds fields to graphs, filters and shapes', async () => {
  const { result } = await Task.findAll({ where: { due: { lt: new Date() } } }, ['due', { parent: ['text'] }]);
  expectTypeOf(result[0]!.due).toEqualTypeOf<Date | null>();
  expectTypeOf(result[0]!.parent!.text).toEqualTypeOf<string | null>();
  expectTypeOf(result[0]!).toExtend<Task>();
  await new Task({ text: 'x' }).assign({ due: new Date() });
  await new Task().save(['due']);
  // @ts-expect-error -- the parent class does not have it
  void Note.findAll({}, ['due']);
});
