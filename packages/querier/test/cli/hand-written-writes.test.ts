import { NotFoundError, UnsupportedError } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { pullAndServe } from './functions-server.js';
import { pulled } from './pulled.js';

type Row = Record<string, any>;

/** A server with two posts and two tags, whose mutations are the test's. Post 1 has tag 1. */
async function serve(mutations: string, types: string, resolvers: (rows: Row[], tags: Row[]) => object) {
  const tags: Row[] = ['1', '2'].map((id) => ({ id, name: `Tag ${id}` }));
  const rows: Row[] = ['1', '2'].map((id) => ({ id, title: `Post ${id}`, version: 0, blog: { id: '7' }, tags: [] }));
  rows[0]!.tags = [tags[0]];
  const sdl = `
    type Blog { id: ID! }
    type Tag { id: ID!, name: String }
    type Post { id: ID!, title: String, version: Int, blog: Blog, tags: [Tag!] }
    ${types}
    type Query { posts: [Post!]!, post(id: ID!): Post, tags: [Tag!]! }
    type Mutation { ${mutations} }`;
  await pulled(sdl);
  const root = {
    posts: rows,
    tags,
    post: ({ id }: Row) => rows.find((row) => row.id === id),
    ...resolvers(rows, tags),
  };
  const server = await pullAndServe(sdl, root);
  const { Post, Tag } = server.exports;
  const { options } = server;
  return {
    ...server,
    rows,
    post: (id: string) => Post.findOne({ id }, ['title', 'version', { tags: ['name'] }], options),
    tag: (id: string) => Tag.findOne({ id }, ['name'], options),
    draft: (values: Row) => new Post(values),
  };
}

function take(rows: Row[], id: string) {
  const at = rows.findIndex((row) => row.id === id);
  return at < 0 ? undefined : rows.splice(at, 1)[0];
}

describe('writes on a server that a team wrote by hand', { timeout: 120_000 }, () => {
  it.each<[result: string, types: string, reply: (done: boolean, message: string) => unknown]>([
    ['String', '', (_, message) => message],
    ['Reply', 'type Reply { message: String }', (_, message) => ({ message })],
    ['Reply', 'type Reply { status: Int, message: String, data: Post }', (_, message) => ({ message })],
    ['Reply', 'type Reply { success: Boolean, message: String }', (success, message) => ({ success, message })],
    ['Reply', 'type Reply { error: Boolean, msg: String }', (done, msg) => ({ error: !done, msg })],
    ['Status', 'enum Status { DELETED, LOCKED, GONE }', (_, message) => message],
    [
      'DeletePayload',
      'type DeletePayload { id: ID, errors: [String!] }',
      (done, message) => ({ id: '1', errors: done ? [] : [message] }),
    ],
  ])('tells a delete from a refusal and from a missing row in %s %s', async (result, types, reply) => {
    const { rows, post } = await serve(`deletePost(id: ID!): ${result}`, types, (rows) => ({
      deletePost: ({ id }: Row) =>
        rows.length === 1 && rows[0]!.id === id
          ? reply(false, 'LOCKED')
          : take(rows, id)
            ? reply(true, 'DELETED')
            : reply(false, 'GONE'),
    }));
    const [first, second] = [await post('1'), await post('2')];
    await second.delete();
    await expect(first.delete()).rejects.toThrow(/LOCKED/);
    expect(rows).toHaveLength(1);
    rows.length = 0;
    await expect(first.delete()).rejects.toThrow(NotFoundError);
  });

  it.each<[result: string, types: string, reply: (post: Row, message: string) => unknown]>([
    ['String', '', (_, message) => message],
    ['Reply', 'type Reply { code: Int, message: String, data: Post }', (data, message) => ({ data, message })],
  ])('keeps an edit that is refused only in words in %s %s', async (result, types, reply) => {
    const { rows, post } = await serve(`editPostDetails(id: ID!, title: String): ${result}`, types, (rows) => ({
      editPostDetails: ({ title }: Row) =>
        title === 'Rude'
          ? reply(rows[0]!, 'Be kind.')
          : reply(Object.assign(rows[0]!, { title: title.trim() }), 'Saved.'),
    }));
    const first = await post('1');
    first.title = 'Rude';
    await expect(first.save()).rejects.toThrow(/Be kind/);
    expect(first.title).toBe('Rude');
    first.title = ' Kind ';
    await first.save();
    expect([first.title, rows[0]!.title]).toEqual(['Kind', 'Kind']);
  });

  it('finds its row when each write answers with the whole table', async () => {
    const mutations =
      'addPost(title: String): [Post] editPost(id: ID!, title: String): [Post] removePost(id: ID!): [Post]';
    const { rows, draft, options } = await serve(mutations, '', (rows) => ({
      addPost: ({ title }: Row) => (rows.splice(1, 0, { id: '3', title }), rows),
      editPost: ({ title }: Row) => (Object.assign(rows[1]!, { title }), rows),
      removePost: ({ id }: Row) => (take(rows, id), rows),
    }));
    const post = draft({ title: 'New' });
    await post.save(undefined, options);
    post.title = 'Newer';
    await post.save();
    expect([post.id, rows[1]!.title]).toEqual(['3', 'Newer']);
    await post.delete();
    expect(rows.map(({ id }) => id)).toEqual(['1', '2']);
  });

  it.each<[fields: string, refusal: Row, success: Row, path: string]>([
    [
      'error: Problem, warnings: [Problem!]',
      { error: { detail: 'No.', inputField: 'title' } },
      { warnings: [{ detail: 'Late.' }] },
      'title',
    ],
    ['fieldErrors: [Problem!], error: String', { error: 'No.' }, { fieldErrors: [] }, ''],
    ['errors: JSON', { errors: { title: ['No.'] } }, { errors: {} }, 'title'],
    ['errors: JSON', { errors: [{ field: 'title', message: 'No.' }] }, { errors: [] }, 'title'],
  ])('shows the errors, and only those, of a payload with %s', async (fields, refusal, success, path) => {
    const types = `scalar JSON type Problem { detail: String, inputField: String } type Reply { post: Post, ${fields} }`;
    const { draft, options } = await serve('createPost(title: String): Reply', types, () => ({
      createPost: ({ title }: Row) => (title === 'Bad' ? refusal : { post: { id: '3', title }, ...success }),
    }));
    const post = draft({ title: 'Bad' });
    await expect(post.save(undefined, options)).rejects.toThrow(/No\./);
    expect(post.$state.issues).toMatchObject([{ path, message: 'No.' }]);
    post.title = 'Good';
    await post.save(undefined, options);
    expect(post.id).toBe('3');
  });

  it('sends the version that the client saw, where a create shares the input', async () => {
    const types = 'input PostInput { id: ID, title: String, version: Int }';
    const { rows, post } = await serve('savePost(post: PostInput): Post', types, (rows) => ({
      savePost({ post }: Row) {
        if (post.version !== rows[0]!.version) throw new Error('Stale.');
        return Object.assign(rows[0]!, post, { version: post.version + 1 });
      },
    }));
    const first = await post('1');
    first.title = 'Mine';
    await first.save();
    Object.assign(rows[0]!, { title: 'Theirs', version: 2 });
    first.title = 'Mine again';
    await expect(first.save()).rejects.toThrow(/Stale/);
    expect(rows[0]!.title).toBe('Theirs');
  });

  it('creates through an upsert that needs the identifier', async () => {
    const { rows, draft, options } = await serve('upsertPost(id: ID!, title: String): Post', '', (rows) => ({
      upsertPost: (post: Row) => (rows.push(post), post),
    }));
    await draft({ id: 'mine', title: 'New' }).save(undefined, options);
    expect(rows[2]).toEqual({ id: 'mine', title: 'New' });
  });

  it("gives a delete the row's parent, but never its user", async () => {
    const { rows, post } = await serve('deletePost(blogId: ID!, postId: ID!): Blog', '', (rows) => ({
      deletePost: ({ blogId, postId }: Row) => blogId === '7' && take(rows, postId)!.blog,
    }));
    await (await post('1')).delete();
    expect(rows).toHaveLength(1);

    const { exports } = await pulled(`type Note { id: ID!, userId: ID! } type Query { notes: [Note] }
      type Mutation { deleteNote(id: ID!, userId: ID!): Boolean }`);
    expect(exports.Note.lacks).toContain('delete');
  });

  describe.each(['', 'postId: ID!'])('with an update that takes the parent of a row (%s)', (column) => {
    async function move(editNote: (note: Row, postId: string) => Row) {
      const note = { id: '1', postId: '1' };
      const shown = (row: Row) => ({ ...row, post: { id: row.postId } });
      const { exports, options } = await pullAndServe(
        `type Post { id: ID! } type Note { id: ID!, post: Post!, ${column} }
         type Query { post(id: ID!): Post, note(id: ID!): Note }
         type Mutation { editNote(postId: ID!, id: ID!): Note }`,
        {
          post: (args: Row) => args,
          note: () => shown(note),
          editNote: ({ postId }: Row) => shown(editNote(note, postId)),
        },
      );
      const moved = await exports.Note.findOne({ id: '1' }, [{ post: ['id'] }], options);
      moved.post = await exports.Post.findOne({ id: '2' }, ['id'], options);
      return moved;
    }

    it('keeps a move that the server passes over, and says so on the field', async () => {
      const note = await move((row) => row);
      await expect(note.save()).rejects.toThrow(/did not take this change to post/);
      expect([note.post.id, note.$state.dirty]).toEqual(['2', true]);
      expect(note.$state.issues).toMatchObject([{ path: expect.stringMatching(/^post/), source: 'server' }]);
    });

    it('takes a move that only the reply does not show', async () => {
      const note = await move((row, postId) => ({ ...Object.assign(row, { postId }), postId: '1' }));
      await note.save();
      expect([note.post.id, note.$state.dirty]).toEqual(['2', false]);
    });
  });

  it.each(['_id', 'KEY'])('does not look for a result or for errors inside a row with %s', async (spelling) => {
    const [job, step] = spelling === 'KEY' ? ['jobId', 'stepId'] : ['_id', '_id'];
    const sdl = `
      type Job { ${job}: ID!, name: String, lastError: String, steps: [Step] }
      type Step { ${step}: ID!, name: String }
      type Query { jobs: [Job], steps: [Step] }
      type Mutation { createJob(name: String): Job, removeStep(stepId: ID!): Job }`;
    const { exports, options } = await pullAndServe(sdl, { createJob: { [job]: '1', lastError: 'Never ran.' } });
    expect(await new exports.Job({ name: 'New' }).save(['lastError'], options)).toMatchObject({
      lastError: 'Never ran.',
    });
    expect(exports.Step.lacks).toContain('delete');
  });

  describe('with mutations for the members of a relation', () => {
    const linking = (add: string, remove: string, args = 'postId: ID!, tagId: ID!') =>
      serve(`createPost(title: String): Post ${add}(${args}): Post ${remove}(${args}): String`, '', (rows, tags) => {
        const find = (given: Row) => [
          rows.find(({ id }) => id === (given.postId ?? given.id))!,
          tags.find(({ id }) => id === (given.tagId ?? given.tagIds[0]))!,
        ];
        return {
          createPost: ({ title }: Row) => rows[rows.push({ id: '3', title, tags: [] }) - 1],
          [add]: (given: Row) => (find(given)[0]!.tags.push(find(given)[1]), find(given)[0]),
          [remove](given: Row) {
            const [post, tag] = find(given) as [Row, Row];
            return post.tags.length === 1 ? 'A post needs a tag.' : (take(post.tags, tag.id), 'Done.');
          },
        };
      });

    it.each<[add: string, remove: string, args?: string]>([
      ['addTagToPost', 'removeTagFromPost'],
      ['post_add_tags', 'post_remove_tags', 'id: ID!, tagIds: [ID!]!'],
      ['attachTag', 'detachTag'],
    ])('links through %s and %s', async (add, remove, args) => {
      const { rows, post, tag, draft, exports } = await linking(add, remove, args);
      const [first, one, two] = [await post('1'), await tag('1'), await tag('2')];
      first.tags = [two];
      await first.save();
      expect(rows[0]!.tags).toMatchObject([{ id: '2' }]);
      first.tags = [];
      await expect(first.save()).rejects.toThrow(/A post needs a tag/);
      expect(first.tags).toHaveLength(0);
      await draft({ title: 'New', tags: [one, two] }).save();
      expect(rows[2]!.tags).toHaveLength(2);
      expect(exports.Tag.lacks).toContain('delete');
    });

    it('leaves alone those that are about something else', async () => {
      const { post, tag } = await linking('addTagToPostDraft', 'removeTag');
      const first = await post('1');
      first.tags = [await tag('2')];
      await expect(first.save()).rejects.toThrow(UnsupportedError);
    });
  });

  it('has a function for each further mutation of a namespace, and for a union with InvalidInput', async () => {
    const types = `
      type InvalidInput { message: String }
      union Pinned = Post | InvalidInput
      type PostMutations { delete(id: ID!): Boolean, pin(id: ID!): Pinned }`;
    const sdl = `type Post { id: ID!, title: String } ${types} type Query { posts: [Post] } type Mutation { post: PostMutations }`;
    const pin = ({ id }: Row) =>
      id === '1' ? { __typename: 'Post', id } : { __typename: 'InvalidInput', message: 'No.' };
    await pulled(sdl);
    const { call, exports } = await pullAndServe(sdl, { post: { pin } });
    expect(await call('postPin', { id: '1' })).toBeInstanceOf(exports.Post);
    await expect(call('postPin', { id: '2' })).rejects.toThrow(/No\./);
    expect(exports.postDelete).toBeUndefined();
  });
});
