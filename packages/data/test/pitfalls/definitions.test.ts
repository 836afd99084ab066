// Faults in model definitions that users have reported against similar libraries.
import { DefinitionError, Model, Property, defineModel, t } from '@rxrepo/data';
import { LocalQuerier } from '@rxrepo/querier/local';
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { expect, expectTypeOf, it } from 'vitest';
import { stage } from '../live/stage.js';
import { Author } from './author.js';
import { Book } from './book.js';

it('models that import each other are defined, and typed', async () => {
  const { options } = stage({
    server: new LocalQuerier([Book], { data: { Author: [{ id: 1 }], Book: [{ id: 1, authorId: 1 }] } }),
  });
  const book = (await Book.findOne({ id: 1 }, [{ author: [{ books: ['id'] }] }], options))!;
  expect(book.author).toBeInstanceOf(Author);
  expect(book.author!.books[0]).toBe(book);
  expectTypeOf(new Book().author).toEqualTypeOf<Author | null | undefined>();
});

it('a column may be called error or isNew', async () => {
  class Job extends defineModel('Job', { id: t.int(), error: t.string(), isNew: t.boolean(), dirty: t.boolean() }) {}
  const { options } = stage({ server: new LocalQuerier([Job]) });
  const job = await new Job({ error: 'Out of paper', isNew: true, dirty: true }).save(undefined, options);
  expect(job.serialize()).toEqual({ id: 1, error: 'Out of paper', isNew: true, dirty: true });
  expect(job.$state).toMatchObject({ error: undefined, new: false, dirty: false });
});

it('a class field does not silently hide an accessor', () => {
  const define = () => {
    class Note extends Model<Note> {
      protected [Symbol.toStringTag] = 'Note';
      @Property(() => String) accessor text: string | undefined;
    }
    class Hiding extends Note {
      // @ts-expect-error -- plain JavaScript allows a field over an accessor
      override text = 'Hidden';
    }
    return new Hiding({ text: 'Given' });
  };
  expect(define).toThrow(DefinitionError);
});

it.each(['before', 'after', 'never'])(
  'from(model) works when a Symbol.observable polyfill loads %s RxJS',
  async (when) => {
    const polyfill = `Symbol.observable = Symbol('observable');`;
    const contents = `
    ${when === 'before' ? polyfill : ''}
    const { from } = require('rxjs');
    ${when === 'after' ? polyfill : ''}
    const { defineModel, t } = require('@rxrepo/data');
    const note = new (defineModel('Note', { text: t.string() }))({ text: 'a' });
    from(note).subscribe(({ text }) => seen.push(text));
    note.text = 'b';`;
    const resolveDir = fileURLToPath(new URL('.', import.meta.url));
    const alias = { '@rxrepo/data': fileURLToPath(new URL('../../src/index.ts', import.meta.url)) };
    const { outputFiles } = await build({
      stdin: { contents, resolveDir },
      alias,
      bundle: true,
      write: false,
      target: 'es2022',
    });
    const seen: string[] = [];
    runInNewContext(outputFiles[0]!.text, { seen });
    expect(seen).toEqual(['a', 'b']);
  },
);
