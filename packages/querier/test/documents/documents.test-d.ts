import { defineModel, t } from '@rxrepo/data';
import { defineDocument } from '@rxrepo/querier/documents';
import type { DocumentNode } from 'graphql';
import { expectTypeOf, it } from 'vitest';

class Artist extends defineModel('Artist', { id: t.int(), name: t.string() }) {}
class Album extends defineModel('Album', {
  id: t.int(),
  title: t.string(),
  releasedAt: t.date(),
  artist: t.one(() => Artist),
}) {}

interface TypedDocumentNode<Data, Variables> extends DocumentNode {
  __apiType?: (variables: Variables) => Data;
}

interface Row {
  __typename?: 'Album';
  id: number;
  releasedAt: string | null;
  cover: string;
}

declare const list: TypedDocumentNode<
  {
    albums: { total: number; edges: ({ cursor: string; node: Row } | null)[] } | null;
    search: (Row | { __typename: 'Artist'; name: string })[];
  },
  { text: string; first?: number }
>;
declare const me: TypedDocumentNode<{ me: Row | null }, Record<string, never>>;
declare const untyped: DocumentNode;

it('types the variables, and the paths of `into` as models', async () => {
  const run = defineDocument(list, { into: { 'albums.edges.node': Album, search: () => Album } });
  const { albums, search, $data } = await run({ text: 'a' });
  const { cursor, node } = albums!.edges[0]!;
  expectTypeOf(cursor).toEqualTypeOf<string>();
  expectTypeOf(node).toExtend<Album>();
  expectTypeOf(node.releasedAt).toEqualTypeOf<Date | null>();
  expectTypeOf(node.title).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(node).not.toHaveProperty('cover');
  expectTypeOf($data.albums!.edges[0]!.node).toEqualTypeOf<Row>();
  expectTypeOf(search[0]!).not.toExtend<Album>();
  if (search[0] instanceof Album) expectTypeOf(search[0]).toExtend<Album>();
  run
    .watch({ text: 'a' })
    .subscribe(({ result }) => expectTypeOf(result?.albums?.total).toEqualTypeOf<number | undefined>());

  // @ts-expect-error -- `text` is required
  run({ first: 1 });
  // @ts-expect-error -- so the variables are too
  run();
  expectTypeOf((await defineDocument(me, { into: { me: Album } })()).me).toExtend<Album | null>();
  expectTypeOf((await defineDocument(me)()).me).toEqualTypeOf<Row | null>();
});

it('refuses paths that lead to no objects', () => {
  // @ts-expect-error -- there is no such key
  defineDocument(list, { into: { 'albums.nodes': Album } });
  // @ts-expect-error -- a number is no row
  defineDocument(list, { into: { 'albums.total': Album } });
  // @ts-expect-error -- text is no model
  defineDocument(me, { into: { me: 'Album' } });
});

it('takes any path of a document without types', async () => {
  const result = await defineDocument(untyped, { into: { 'a.b': Album } })({ any: 1 });
  expectTypeOf(result).toBeAny();
});
