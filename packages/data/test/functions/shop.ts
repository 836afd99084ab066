import { Querier, QuerierError, Scope, defineModel, t, type Dialect } from '@rxrepo/data';
import { GraphQLError, buildSchema, graphql } from 'graphql';
import { from } from 'rxjs';
import { onTestFinished, vi } from 'vitest';

export class Artist extends defineModel('Artist', {
  id: t.int(),
  name: t.string(),
  albums: t.many<Album>(() => Album, { inverse: 'artist' }),
}) {}

/** No relation has a foreign key beside it. */
export class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string(),
  plays: t.int({ generated: true }),
  artist: t.one<Artist>(() => Artist),
  tags: t.many<Tag>(() => Tag),
}) {}

export class Tag extends defineModel('Tag', { id: t.int(), name: t.string() }) {}

const schema = buildSchema(`
  scalar JSON
  type Artist { id: Int!, name: String, albums(first: Int): [Album!]! }
  type Album { id: Int!, title: String, plays: Int, artist: Artist, tags: [Tag!]! }
  type Tag { id: Int!, name: String }
  union Row = Artist | Album | Tag
  type Page { rows: [Row!]!, cursor: String, more: Boolean! }
  type Hit { score: Int, album: Album }
  type Hits { count: Int, hits: [Hit!]! }
  type Played { album: Album, note: String }
  input PlayInput { id: Int!, at: String }
  input Span { from: Int!, to: Int }
  enum Mood { CALM, WILD }
  type Query {
    list(type: String!, first: Int!, after: String, tag: String): Page!
    find(type: String!, id: Int!): Row
    search(text: String!): [Album!]!
    rank(text: String): Hits
    best: Artist
    plays: Int
    echo(id: ID, ids: [Int!], holes: [Int], at: String, span: Span, mood: Mood, price: String, raw: JSON): JSON
  }
  type Mutation {
    put(type: String!, id: Int, data: JSON!): Row
    drop(type: String!, id: Int!): Boolean
    play(input: PlayInput!): Played
    copy(id: Int!): Album
    move(id: Int!, to: Int!): Boolean
    purge(id: Int!): Album
    login: String
  }
`);

/** A server that pages only by cursor, at most 3 rows at a time, and does not count. */
export class Shop extends Querier {
  readonly types = new Set<Querier.Type>(['query', 'mutation']);
  override readonly dialect: Dialect;
  readonly sent: { operation: string; variables: any }[] = [];
  readonly writes: Dialect.Write[] = [];
  /** Runs between the server's work and its reply, which it may delay or lose. */
  reply: (operation: string) => unknown = () => undefined;
  /** Cursors of another epoch are refused. */
  epoch = 0;
  readonly rows: Record<string, any[]> = {
    Artist: ['Ada', 'Bo'].map((name, at) => ({ id: at + 1, name })),
    Album: ['Dawn', 'Noon', 'Dusk', 'Night'].map((title, at) => ({
      id: at + 1,
      title,
      plays: 0,
      artist: at < 2 ? 1 : 2,
      tags: at ? [] : [1],
    })),
    Tag: ['jazz', 'live'].map((name, at) => ({ id: at + 1, name })),
  };
  private lastId = 100;

  constructor(changes: Partial<Dialect> = {}) {
    super();
    this.dialect = { ...dialectFor(this), ...changes };
  }

  priority() {
    return 0;
  }

  commit(operation: string, variables?: Querier.Variables) {
    this.sent.push({ operation, variables });
    const run = async () => {
      const variableValues = JSON.parse(JSON.stringify(variables ?? {}));
      const result = await graphql({ schema, source: operation, variableValues, rootValue: this.roots() });
      const { data, errors } = JSON.parse(JSON.stringify(result));
      await this.reply(operation);
      if (errors) throw new QuerierError(errors[0].message, { kind: 'graphql', errors, data });
      return data;
    };
    return from(run());
  }

  row(type: string, id: number) {
    return this.rows[type]!.find((row) => row.id === id);
  }

  private shown(type: string, id: number): any {
    const row = this.row(type, id);
    const albums = ({ first }: any) => this.albums((album) => album.artist === id).slice(0, first);
    const tags = () => row.tags.map((tag: number) => this.shown('Tag', tag));
    return row && { ...row, __typename: type, albums, tags, artist: () => this.shown('Artist', row.artist) };
  }

  private albums(test: (row: any) => boolean) {
    return this.rows.Album!.filter(test).map(({ id }) => this.shown('Album', id));
  }

  private roots() {
    const search = ({ text = '' }) => this.albums(({ title }) => title.includes(text));
    const drop = ({ type, id }: any) => !!(this.rows[type] = this.rows[type]!.filter((row) => row.id !== id));
    const put = ({ type, id, data: { tags, ...data } }: any) => {
      if (!id) this.rows[type]!.push({ id: (id = ++this.lastId), plays: 0, tags: [] });
      const row = Object.assign(this.row(type, id), data);
      if (tags?.add) row.tags = [...row.tags.filter((tag: number) => !tags.remove.includes(tag)), ...tags.add];
      return this.shown(type, id);
    };
    return {
      list: ({ type, first, after = `${this.epoch}:0`, tag }: any) => {
        const [epoch, last] = after.split(':').map(Number);
        if (epoch !== this.epoch) throw new Error('The cursor has expired.');
        const tagged = (row: any) => !tag || row.tags.some((id: number) => this.row('Tag', id).name === tag);
        const rest = this.rows[type]!.filter((row) => row.id > last && tagged(row));
        const rows = rest.slice(0, Math.min(first, 3)).map(({ id }) => this.shown(type, id));
        return { rows, more: rest.length > rows.length, cursor: rows.length ? `${epoch}:${rows.at(-1).id}` : null };
      },
      find: ({ type, id }: any) => this.shown(type, id),
      search,
      rank: (args: any) => ({ count: search(args).length, hits: search(args).map((album) => ({ score: 9, album })) }),
      best: () => this.shown('Artist', 1),
      plays: () => this.rows.Album!.reduce((sum, { plays }) => sum + plays, 0),
      echo: (args: object) => args,
      put,
      drop,
      play: ({ input }: any) => {
        if (!this.row('Album', input.id)) throw new GraphQLError('No such album.', { extensions: { field: 'id' } });
        this.row('Album', input.id).plays++;
        return { album: this.shown('Album', input.id), note: input.at };
      },
      copy: ({ id }: any) => put({ type: 'Album', data: { title: 'Copy', artist: this.row('Album', id).artist } }),
      move: ({ id, to }: any) => !!put({ type: 'Album', id, data: { artist: to } }),
      purge: ({ id }: any) => [this.shown('Album', id), drop({ type: 'Album', id })][0],
      login: () => 'secret-token',
    };
  }
}

const print = (selection: Dialect.Selection): string =>
  `{${selection.map(({ field, selection: inner }) => field.wire + (inner ? print(inner) : '')).join(' ')}}`;

/** A flat dialect without `call`, filters or sorts. It gives one reply's rows, and leaves the rest to the core. */
function dialectFor(shop: Shop): Dialect {
  const on = ({ model, selection }: Pick<Dialect.Save, 'model' | 'selection'>) =>
    `{...on ${model.type}${print(selection)}}`;
  const idsOf = (ids: readonly (Dialect.Row | undefined)[]) => ids.map((id) => id!.id);
  return {
    ordered: true,
    takesLinks: true,
    takesArgs: true,
    *findAll(request) {
      let { after } = request;
      for (let skip = after ? 0 : request.offset; ;) {
        const { list }: any = yield {
          operation: `query($type:String!,$first:Int!,$after:String,$tag:String){
            list(type:$type,first:$first,after:$after,tag:$tag){more cursor rows${on(request)}}}`,
          variables: { type: request.model.type, first: skip || (request.limit ?? 99), after, ...request.args },
        };
        if (!skip || !list.more) return { rows: skip ? [] : list.rows, hasMore: list.more, cursor: list.cursor };
        [skip, after] = [skip - list.rows.length, list.cursor];
      }
    },
    *findOne(request) {
      const operation = `query($type:String!,$id:Int!){find(type:$type,id:$id)${on(request)}}`;
      return (yield { operation, variables: { type: request.model.type, ...request.id } }).find as Dialect.Row;
    },
    *save(request) {
      const rows: Dialect.Row[] = [];
      for (const write of request.writes) {
        const data = { ...write.data };
        for (const { field, members, added, removed } of write.links) {
          const many = { add: idsOf(added.map(({ id }) => id)), remove: idsOf(removed) };
          data[field.wire] = field.kind === 'many' ? many : (members[0]?.id!.id ?? null);
        }
        shop.writes.push(write);
        const operation = `mutation($type:String!,$id:Int,$data:JSON!){put(type:$type,id:$id,data:$data)${on(request)}}`;
        rows.push((yield { operation, variables: { type: request.model.type, ...write.id, data } }).put as Dialect.Row);
      }
      return { rows };
    },
    *delete({ model, ids }) {
      const operation = 'mutation($type:String!,$id:Int!){drop(type:$type,id:$id)}';
      for (const id of ids) yield { operation, variables: { type: model.type, ...id } };
      return { gone: ids.map(() => true), matched: true };
    },
  };
}

/** A scope on a shop of its own, under fake timers. */
export function openShop(changes?: Partial<Dialect>) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const shop = new Shop(changes);
  const scope = new Scope({ queriers: [shop] });
  /** Holds the next reply until the function that it gives is called. With an error, the reply is lost. */
  const hold = () => {
    let release!: (error?: Error) => void;
    const held = new Promise<void>((resolve, reject) => (release = (error) => (error ? reject(error) : resolve())));
    shop.reply = () => ((shop.reply = () => undefined), held);
    return release;
  };
  return { shop, scope, options: { scope }, hold };
}

export const titles = (albums: readonly { title?: string | null }[]) => albums.map(({ title }) => title);
