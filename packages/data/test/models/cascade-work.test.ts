import { Scope, defineModel, t } from '@rxrepo/data';
import { expect, it } from 'vitest';
import { record } from '../live/stage.js';
import { blockCounter } from '../live/work.js';

const blocks = blockCounter();

const fields = () => ({ id: t.int(), outline: t.json() });

class Note extends defineModel('Note', { id: t.int(), text: t.string() }) {}
class Owner extends defineModel('Owner', { ...fields(), notes: t.many(() => Note, { cascade: true }) }) {}

const rows = (length: number) => Array.from({ length }, (_, index) => ({ id: index + 1, text: 'Old' }));

const eachBlock = (type: any) => (size: number) => {
  const model = type.hydrate({ id: 1, outline: rows(size) }, { scope: new Scope() });
  record(model.changes);
  return blocks(() => model.outline.forEach((block: { text: string }) => (block.text = 'New')));
};

const shapes = {
  'changing each block of a JSON value beside a cascading relation': eachBlock(Owner),
  'changing each member of a cascading relation'(size: number) {
    const owner = Owner.hydrate({ id: 1, notes: rows(size) }, { scope: new Scope() });
    record(owner.changes);
    return blocks(() => owner.notes!.forEach((note) => (note.text = 'New')));
  },
};

it.each(Object.entries(shapes))('%s takes work in proportion to the size', async (_, shape) => {
  await shape(30);
  const base = await shape(30);
  expect((await shape(300)) / base).toBeLessThan(15);
});
