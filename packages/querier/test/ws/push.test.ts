import { defineModel, Scope, t } from '@rxrepo/data';
import { HttpQuerier } from '@rxrepo/querier';
import { createSchema } from '@rxrepo/querier/local';
import { createYoga } from 'graphql-yoga';
import { expect, it } from 'vitest';
import { listen, until } from '../http/server.js';
import { querierFor, record, serve } from './server.js';

class Note extends defineModel('Note', { id: t.int(), text: t.string() }) {}

/** Two clients of one server: one watches the notes with push, the other writes. */
async function twoClients() {
  const schema = createSchema([Note], { data: { Note: [{ id: 1, text: 'a' }] } });
  const { url } = await listen(createYoga({ schema, logging: false }).requestListener);
  const server = await serve(schema);
  const scope = new Scope({ queriers: [new HttpQuerier(url), querierFor(server.url)] });
  const list = record(Note.watchAll({ sort: 'text' }, undefined, { scope, push: true }));
  const shows = (...texts: string[]) =>
    until(() => {
      const { result, total, loading, error } = list.values.at(-1)!;
      expect([result.map(({ text }) => text), total, loading, !error]).toEqual([texts, texts.length, false, true]);
    });
  await shows('a');
  return { server, scope, list, shows, writer: { scope: new Scope({ queriers: [new HttpQuerier(url)] }) } };
}

it("follows another scope's creates, updates and deletes", async () => {
  const { server, list, shows, writer } = await twoClients();
  const note = await Note.saveOne(new Note({ text: 'b' }), undefined, writer);
  await shows('a', 'b');
  note.text = '0';
  await note.save();
  await shows('0', 'a');
  await Note.deleteOne(1, writer);
  await shows('0');

  list.stop();
  await until(() => expect(server.open()).toBe(0));
});

it('catches up on a write that happened while the socket was down', async () => {
  const { server, shows, writer } = await twoClients();
  await Note.saveOne(new Note({ text: 'b' }), undefined, writer);
  await shows('a', 'b');

  const { attempts } = server.state;
  server.state.down = true;
  server.drop();
  await until(() => expect(server.state.attempts).toBeGreaterThan(attempts + 3));
  await shows('a', 'b');
  await Note.saveOne(new Note({ text: 'c' }), undefined, writer);
  await shows('a', 'b');

  server.state.down = false;
  await shows('a', 'b', 'c');
});

it('closes the socket when the scope is cleared', async () => {
  const { server, scope, list } = await twoClients();
  await until(() => expect(server.open()).toBe(1));
  scope.clear();
  await until(() => expect([list.completed, server.open()]).toEqual([true, 0]));
});
