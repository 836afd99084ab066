import { Model, Property, QuerierError, Scope, defineModel, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { parse, subscribe } from 'graphql';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { models } from '../conformance/models.js';
import { rows as data } from '../conformance/rows.js';
import { serve } from './serve.js';

const { Author, Book, Tag } = models;

function connect(served: Model.Type[] = [Book], options: object = { data }) {
  const querier = new LocalQuerier(served, options);
  const commit = (operation: string, variables?: Record<string, unknown>) =>
    firstValueFrom(querier.commit(operation, variables)) as Promise<any>;
  return { querier, commit, fresh: () => ({ scope: new Scope({ queriers: [querier] }) }) };
}

describe('LocalQuerier', () => {
  it.each(['{ getBook(entity: { id: "hunter2" }) { id } }', '{ "hunter2" }'])(
    'keeps the literals of %s out of the message',
    async (operation) => {
      const error = await connect()
        .commit(operation)
        .catch((thrown: QuerierError) => thrown);
      expect(error.errors[0].message).toContain('hunter2');
      expect(error.message).not.toContain('hunter2');
    },
  );

  it('takes its models, those that they lead to and their subclasses, and declines others', () => {
    class Novel extends Book {}
    const { querier } = connect();
    const Stranger = defineModel('Book', { id: t.int() });
    expect([Book, Tag, Novel, Stranger].map((model) => querier.priority(model))).toEqual([0, 0, 0, -Infinity]);
    expect([...querier.types]).toEqual(['query', 'mutation', 'subscription']);
  });

  it('serves a decorated model, with its UUID and timestamps', async () => {
    class NoteEntity extends Model<NoteEntity> {
      protected [Symbol.toStringTag] = 'NoteEntity';
      @Property(() => String) accessor text: string | undefined;
    }
    const { fresh, commit } = connect([NoteEntity], {});
    const note = new NoteEntity({ text: 'hello' });
    await note.save(['uuid', 'created', 'modified'], fresh());
    expect(note.created).toBeInstanceOf(Date);
    expect((await commit('{ getNotes { result { uuid text } } }')).getNotes.result).toEqual([
      { uuid: note.uuid, text: 'hello' },
    ]);
  });

  it('carries objects, embedded models and custom types there and back', async () => {
    class Part extends defineModel('Part', {
      name: t.string({ name: 'part_name' }),
      parts: t.many<Part>(() => Part),
    }) {}
    const point = t.custom({
      scalar: 'Point',
      serialize: ([x, y]: number[]) => ({ x, y }),
      deserialize: ({ x, y }: any) => [x, y],
    });
    class Machine extends defineModel('Machine', {
      id: t.int(),
      at: point,
      frame: t.one(() => Part),
      spare: t.one(() => Part, { scalar: 'JSON' }),
      site: t.object({ city: t.string(), since: t.date() }),
      plate: t.object({ serial: t.bigint({ name: 'serial_no' }) }, { scalar: 'jsonb' }),
      grid: t.array(t.array(t.int())),
      log: t.array(t.object({ cost: t.decimal() })),
    }) {}
    const { fresh } = connect([Machine], { data: { Machine: [{ id: 1 }] } });
    const machine = new Machine({
      at: [1, 2],
      frame: { name: 'frame', parts: [{ name: 'bolt' }] },
      spare: { name: 'spare', parts: [{ name: 'nut' }] },
      site: { city: 'Oslo', since: new Date(0) },
      plate: { serial: 7n },
      grid: [[1], [2, 3]],
      log: [{ cost: 1.5 }],
    });
    const sent = machine.toJSON();
    await machine.save(undefined, fresh());
    for (const where of [
      { 'site.city': 'Oslo' },
      { 'plate.serial': 7n },
      { 'frame.parts.name': 'bolt' },
      { at: [1, 2] },
    ]) {
      const { result } = await Machine.findAll({ where }, undefined, fresh());
      expect(result.map((found) => found.toJSON())).toMatchObject([{ ...sent, id: 2 }]);
    }
  });

  it('runs an operation only when subscribed, and each time', async () => {
    const { querier, commit } = connect();
    const create = querier.commit('mutation { saveTag(entity: {}) { id } }');
    expect(await commit('{ getTags { total } }')).toStrictEqual({ getTags: { total: 5 } });
    expect([await firstValueFrom(create), await firstValueFrom(create)]).toEqual([
      { saveTag: { id: 12 } },
      { saveTag: { id: 13 } },
    ]);
  });

  it('shares nothing with variables or replies', async () => {
    const { commit } = connect();
    const extra = { list: [1] };
    const reply = await commit('mutation($extra: JSON) { saveBook(entity: { id: 1, extra: $extra }) { extra } }', {
      extra,
    });
    extra.list.push(2);
    reply.saveBook.extra.list.push(3);
    expect(await commit('{ getBook(entity: { id: 1 }) { extra } }')).toEqual({ getBook: { extra: { list: [1] } } });
  });

  it('fails with the errors and the data that came with them', async () => {
    const error = await connect()
      .commit('{ getTags { total } getTag { id } }')
      .catch((error: unknown) => error);
    expect(error).toBeInstanceOf(QuerierError);
    expect(error).toMatchObject({
      kind: 'graphql',
      message: expect.stringContaining('Tag: The example is empty'),
      errors: [{ path: ['getTag'], extensions: { code: 'BAD_USER_INPUT' } }],
      data: { getTags: { total: 5 }, getTag: null },
    });
  });

  it.each([
    ['{ getTags {', 'Syntax Error'],
    ['{ getTags { sum } }', 'Cannot query field "sum"'],
    ['query a { __typename } query b { __typename }', 'operation name'],
    ['subscription($types: [String]) { changed(types: $types) }', '$types'],
    ['query($id: Int) { getTag(entity: { id: $id }) { id } }', '$id'],
  ])('refuses %s without quoting a variable', async (operation, message) => {
    const error = await connect()
      .commit(operation, { id: 'top secret', types: [{ token: 'top secret' }] })
      .catch((error: unknown) => error);
    expect(error).toMatchObject({ name: 'QuerierError', kind: 'graphql', message: expect.stringContaining(message) });
    expect(error.message).not.toContain('secret');
  });

  it('keeps answering after more distinct operations than it caches', async () => {
    const { commit } = connect();
    for (const index of [...Array(600).keys(), 0]) {
      expect(await commit(`{ a${index}: __typename }`)).toEqual({ [`a${index}`]: 'Query' });
    }
  });
});

describe('the change subscription', () => {
  it('emits [] at first, then the asked types that each committed mutation changed', async () => {
    const { querier, commit } = connect();
    const events: unknown[] = [];
    const subscription = querier
      .commit('# a comment\nsubscription { changed(types: ["Author", "Book"]) }')
      .subscribe((event: any) => events.push(event.changed));
    await commit('mutation { saveTag(entity: {}) { id } }');
    await commit('mutation { saveAuthor(entity: { id: 1 }) { id } deleteBook(id: "404") }');
    await expect(commit('mutation { saveBook(entity: { bookTags: [{}] }) { id } }')).rejects.toThrow();
    await commit('mutation { saveBook(entity: { id: 1, pages: 1, reviews: [] }) { id } }');
    await commit('mutation { deleteAuthor(id: "1") }');
    await vi.waitFor(() => expect(events).toEqual([[], ['Book'], ['Author', 'Book']]));
    subscription.unsubscribe();
  });

  it("lets a live list follow another scope's write", async () => {
    const { fresh } = connect();
    let total: number | undefined;
    const subscription = Author.watchAll({}, ['name'], { ...fresh(), push: true }).subscribe(
      (list) => (total = list.total),
    );
    await vi.waitFor(() => expect(total).toBe(6));
    await new Author({ name: 'Elsewhere' }).save(undefined, fresh());
    await vi.waitFor(() => expect(total).toBe(7));
    subscription.unsubscribe();
  });

  it('ends while it waits for a mutation, and merges events that nobody reads', async () => {
    const { schema, run } = serve();
    const open = async () =>
      (await subscribe({ schema, document: parse('subscription { changed }') })) as AsyncGenerator<any>;
    const [waiting, idle] = [await open(), await open()];
    await waiting.next();
    const pending = waiting.next();
    await waiting.return(undefined);
    expect((await pending).done).toBe(true);

    for (let count = 0; count < 1100; count++) run('mutation { saveTag(entity: {}) { id } }');
    run('mutation { saveAuthor(entity: {}) { id } }');
    const events = await Promise.all(Array.from({ length: 1000 }, () => idle.next()));
    expect(events.at(-1)!.value.data.changed).toEqual(['Tag', 'Author']);
  });

  it.each([0, 1])('keeps nothing of subscribers who leave after %i events', async (count) => {
    const { querier, commit } = connect();
    // The server copies this list for each subscriber, so a hundred who stayed would hold 40 MB or more.
    const types = Array.from({ length: 4000 }, (_, index) => `Type${index}`.padEnd(100));
    const changes = querier.commit('subscription($types: [String]) { changed(types: $types) }', { types });
    const heap = () => (gc!(), process.memoryUsage().heapUsed);
    const before = heap();
    for (let visit = 0; visit < 100; visit++) {
      if (count) await firstValueFrom(changes);
      else changes.subscribe().unsubscribe();
    }
    await vi.waitFor(() => expect(heap() - before).toBeLessThan(10e6), { timeout: 5000 });
    expect(await commit('mutation { deleteTag(id: "11") }')).toEqual({ deleteTag: true });
  });
});
