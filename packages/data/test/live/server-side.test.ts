import { defineModel, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { describe, expect, it } from 'vitest';
import { ids, pass, stage } from './stage.js';

const Project = defineModel('Project', { id: t.int() });

class Person extends defineModel('Person', {
  id: t.int(),
  tasks: t.many<Task>(() => Task, { inverse: 'person' }),
  desk: t.one<Desk>(() => Desk),
}) {}

class Desk extends defineModel('Desk', {
  id: t.int(),
  personId: t.int(),
  person: t.one<Person>(() => Person, { key: 'personId' }),
}) {}

class Task extends defineModel('Task', {
  id: t.int(),
  at: t.string({ scalar: 'Time' }),
  projectId: t.int(),
  project: t.one(() => Project, { key: 'projectId' }),
  personId: t.int(),
  person: t.one<Person>(() => Person, { key: 'personId' }),
}) {}

const Note = defineModel('Note', { id: t.int(), taskId: t.int(), task: t.one(() => Task, { key: 'taskId' }) });

function office() {
  const data = {
    Project: [{ id: 1 }],
    Person: [{ id: 1 }],
    Task: [{ id: 1, projectId: 1, personId: 1 }],
    Note: [{ id: 1, taskId: 1 }],
  };
  const staged = stage({ server: new LocalQuerier([Note], { data }) });
  /** Deletes the project, as a database with cascading foreign keys would. */
  const cascade = async () => {
    await Note.deleteOne(1, staged.other);
    await Task.deleteOne(1, staged.other);
    await Project.deleteOne(1, staged.options);
    await pass();
  };
  return { ...staged, cascade };
}

describe('rows that a delete takes along on the server', () => {
  it('leave a list that is two links away, and a relation within a graph', async () => {
    const { options, watch, cascade } = office();
    const notes = await watch(Note.watchAll({}, [], options));
    const person = await watch(Person.watchOne({ id: 1 }, [{ tasks: [] }], options));
    await cascade();
    expect([notes.last.total, person.last.result!.tasks]).toEqual([0, []]);
  });

  it('are not served from a snapshot', async () => {
    const { scope, options, other, cascade } = office();
    const rendered = await Note.findAll({}, [], other);
    scope.restore(other.scope.snapshot());
    expect(ids(rendered)).toEqual([1]);
    await cascade();
    expect((await Note.findAll({}, [], options)).total).toBe(0);
  });
});

describe('the server is asked', () => {
  it('about the far end of a one-to-one', async () => {
    const { options, link, watch } = office();
    await watch(Person.watchOne({ id: 1 }, [{ desk: [] }], options));
    await watch(Person.watchAll({ where: { 'desk.id': 1 } }, [], options));
    await new Desk({ personId: 1 }).save(undefined, options);
    await pass();
    expect(link.queries).toHaveLength(2);
  });

  it('whether two spellings of a custom scalar are equal', async () => {
    const { options, link, watch } = office();
    await watch(Task.watchAll({ where: { at: '11:00' } }, ['at'], options));
    await new Task({ at: '11:00:00' }).save(undefined, options);
    await pass();
    expect(link.queries).toHaveLength(1);
  });
});
