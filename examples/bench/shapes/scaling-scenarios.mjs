// Many small changes, whose total cost must grow no faster than their number. A scenario has:
//   size      the smaller of the two sizes that it is measured at
//   prepare() takes a size, and gives `run`, the measured work, and `check`, which throws unless that work was done
import assert from 'node:assert/strict';
import { Querier, Scope, defineModel, sgrud, t } from '@rxrepo/data';
import { defer } from 'rxjs';

const Shelf = defineModel('Shelf', { id: t.int(), books: t.many(() => Book, { inverse: 'shelf' }) });
const Book = defineModel('Book', {
  id: t.int(),
  title: t.string({ required: true }),
  rank: t.int(),
  outline: t.json(),
  shelfId: t.int(),
  shelf: t.one(() => Shelf, { key: 'shelfId' }),
});

const upTo = (length) => Array.from({ length }, (_, index) => index + 1);
const columns = ['title', 'rank', 'shelfId'];

/** One shelf of books in a map. It goes by the kind of request and parses no GraphQL, so the time is the client's. */
class Library extends Querier {
  types = new Set(['query', 'mutation']);
  dialect = { ...sgrud(), ordered: true };
  priority = () => 0;
  reads = 0;

  constructor(size) {
    super();
    this.books = new Map(upTo(size).map((id) => [id, { id, title: `book ${id}`, rank: id, shelfId: 1 }]));
    this.options = { scope: new Scope({ queriers: [this] }) };
  }

  commit(_, variables, { kind, model }) {
    if (kind.startsWith('find')) this.reads++;
    return defer(() => Promise.resolve(this[kind](variables, model)));
  }

  findAll() {
    const result = [...this.books.values()].sort((a, b) => a.rank - b.rank);
    return { getBooks: { result, total: result.length } };
  }

  findOne({ entity }, model) {
    if (model === Shelf) return { getShelf: { id: 1, books: [...this.books.values()] } };
    return { getBook: this.books.get(entity.id) };
  }

  saveOne({ entity }) {
    return { saveBook: this.update(entity) };
  }

  saveAll({ entities }) {
    return { saveBooks: entities.map((entity) => this.update(entity)) };
  }

  deleteOne({ id }) {
    return { deleteBook: this.books.delete(Number(id)) };
  }

  update(entity) {
    const row = { ...this.books.get(entity.id), ...entity };
    this.books.set(row.id, row);
    return row;
  }
}

/** Subscribes, and waits for the first answer. `shown` is the result of the latest emission. */
function watch(live) {
  return new Promise((resolve, reject) => {
    const screen = {};
    live.subscribe(({ result, loading, error }) => {
      screen.shown = result;
      if (error) reject(new Error('A live query failed.', { cause: error }));
      else if (!loading) resolve(screen);
    });
  });
}

/** A book whose JSON column has that many blocks, each of about 50 bytes, and that column's value as plain data. */
function outlined(size) {
  const plain = { blocks: upTo(size).map((id) => ({ id, text: `block ${id}`, style: { indent: 0 } })) };
  return { plain, book: Book.hydrate({ id: 1, outline: structuredClone(plain) }, { scope: new Scope() }) };
}

/** Empties a watched shelf in the way that `remove` does. */
async function emptying(size, remove) {
  const library = new Library(size);
  const screen = await watch(Shelf.watchOne({ id: 1 }, [{ books: columns }], library.options));
  const books = [...screen.shown.books];
  assert.equal(books.length, size);
  return {
    run: () => remove(books),
    check: () => assert.deepEqual([screen.shown.books.length, library.books.size, library.reads], [0, 0, 1]),
  };
}

export const scenarios = {
  'changing each block of a JSON value': {
    size: 200,
    prepare(size) {
      const { book } = outlined(size);
      return {
        run() {
          for (const { style } of book.outline.blocks) style.indent++;
        },
        check: () => assert.equal(book.serializeDiff().outline.blocks.filter(({ style }) => style.indent).length, size),
      };
    },
  },

  'concurrent optimistic deletes from a live many': {
    size: 100,
    prepare: (size) => emptying(size, (books) => Promise.all(books.map((book) => book.delete({ optimistic: true })))),
  },

  'pushing onto a many in a loop': {
    size: 800,
    async prepare(size) {
      const shelf = await Shelf.findOne({ id: 1 }, [{ books: columns }], new Library(0).options);
      return {
        run() {
          for (let rank = 1; rank <= size; rank++) shelf.books.push(new Book({ title: 'new', rank }));
        },
        check: () => assert.deepEqual([shelf.books.map(({ rank }) => rank), shelf.$state.dirty], [upTo(size), true]),
      };
    },
  },

  'single deletes from a live many': {
    size: 200,
    prepare: (size) =>
      emptying(size, async (books) => {
        for (const book of books) await book.delete();
      }),
  },

  'concurrent optimistic saves in a sorted live list': {
    size: 100,
    async prepare(size) {
      const library = new Library(size);
      const screen = await watch(Book.watchAll({ sort: 'rank' }, columns, library.options));
      const turnAround = (book) => Object.assign(book, { rank: -book.rank }).save(undefined, { optimistic: true });
      return {
        run: () => Promise.all(screen.shown.map(turnAround)),
        check() {
          assert.deepEqual([screen.shown.map(({ id }) => id), library.reads], [upTo(size).reverse(), 1]);
          assert.ok([...library.books.values()].every(({ id, rank }) => rank === -id));
        },
      };
    },
  },

  'saveAll under as many watchOne': {
    size: 200,
    async prepare(size) {
      const library = new Library(size);
      const screens = await Promise.all(upTo(size).map((id) => watch(Book.watchOne({ id }, columns, library.options))));
      const forms = screens.map(({ shown }) => Object.assign(shown.fork(), { title: 'saved' }));
      return {
        run: () => Book.saveAll(forms),
        check() {
          assert.equal(library.reads, size);
          assert.ok(screens.every(({ shown }) => shown.title === 'saved'));
        },
      };
    },
  },
};

/** Typing into one block of a JSON value, and as the measure for it, serialising that value as often. */
export const keystroke = {
  /** The blocks that make about 110 kB. */
  size: 2100,
  repeats: 50,
  bytes: (size) => JSON.stringify(outlined(size).plain).length,
  typing: {
    prepare(size) {
      const { book } = outlined(size);
      let dirty = 0;
      return {
        run() {
          for (let count = 0; count < keystroke.repeats; count++) {
            book.outline.blocks[0].text += 'x';
            if (book.$state.dirty) dirty++;
          }
        },
        check() {
          assert.equal(dirty, keystroke.repeats);
          assert.equal(book.serializeDiff().outline.blocks[0].text, `block 1${'x'.repeat(keystroke.repeats)}`);
        },
      };
    },
  },
  serialising: {
    prepare(size) {
      const { plain } = outlined(size);
      let bytes = 0;
      return {
        run() {
          for (let count = 0; count < keystroke.repeats; count++) bytes += JSON.stringify(plain).length;
        },
        check: () => assert.equal(bytes, keystroke.bytes(size) * keystroke.repeats),
      };
    },
  },
};
