import { defineModel, enumerate, t } from '@rxrepo/data';
import { expect, it } from 'vitest';
import { codes, serve } from './support.js';

const Stage = enumerate({ Open: 'OPEN', Done: 'DONE' });
const Task = defineModel('Task', {
  id: t.int(),
  stage: t.enum(['OPEN', 'DONE'], { default: Stage.Open }),
  history: t.array(t.enum(Object.values(Stage))),
  note: t.string(),
  extra: t.json(),
});

it('takes a member as the value of a field, and holds its text', async () => {
  const server = serve([Task]);
  const task = new Task({ history: [Stage.Open], note: Stage.Done, extra: { next: Stage.Done } });
  task.history!.push(Stage.Done);
  await task.save();
  expect(server.sent).toEqual([{ stage: 'OPEN', history: ['OPEN', 'DONE'], note: 'DONE', extra: { next: 'DONE' } }]);
  task.stage = Stage.Open;
  expect([task.stage, task.$state.dirty]).toEqual(['OPEN', false]);
});

it('checks a member as its text', () => {
  expect(Task.check({ stage: Stage.Done, note: Stage.Done })).toEqual([]);
  expect(codes(Task.check({ stage: enumerate({ Lost: 'LOST' }).Lost }))).toEqual(['stage:type']);
});

it('takes a member in every kind of filter', async () => {
  serve([Task], { Task: ['OPEN', 'DONE'].map((stage, index) => ({ id: index + 1, stage, note: stage })) });
  const lists = await Promise.all([
    Task.findAll({ where: { stage: Stage.Done } }),
    Task.findAll({ where: { stage: { notIn: [Stage.Open] }, note: { contains: Stage.Done } } }),
    Task.findAll({ expression: { entity: { path: 'stage', value: Stage.Done } } }),
  ]);
  expect(lists.map(({ result }) => result.map(({ id }) => id))).toEqual([[2], [2], [2]]);
  expect((await Task.findOne({ stage: Stage.Done }))!.id).toBe(2);
});
