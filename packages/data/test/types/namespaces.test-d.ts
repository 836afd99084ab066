import { Querier, enumerate, type Model } from '@rxrepo/data';
import { of } from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import { Album, Note } from './models.js';

test('Model names the fields, paths, graphs, filters and shapes of a model', () => {
  expectTypeOf<Model.Field<Note>>().toEqualTypeOf<
    'uuid' | 'created' | 'modified' | 'text' | 'price' | 'parent' | 'replies'
  >();
  const paths: Model.Path<Note>[] = ['text', 'parent.text', 'parent.replies.parent.text'];
  // @ts-expect-error no such field
  paths.push('parent.txet');

  const graph: Model.Graph<Note> = ['text', { parent: ['text'] }];
  graph.push({ replies: () => ({ replies: ['text'], first: 5 }) });
  // @ts-expect-error no such field
  graph.push('txet');

  const filter: Model.Filter<Note> = { expression: { entity: { path: paths[0]!, value: 'a' } }, size: 10 };
  filter.page = 1;
  filter.sort = paths[1]!;
  // @ts-expect-error no such field
  filter.sort = 'txet';

  const shape: Model.Shape<Note> = { text: 'a', parent: { uuid: '1' } };
  void Note.findAll(filter, graph);
  void Note.findAll({ sort: paths[2]! }, graph);
  void Note.findOne(shape, graph);
  void new Note(shape).save(graph);
});

test('a querier can be written with Querier.Operation and a bare Model', () => {
  class Stub extends Querier {
    readonly types = new Set<Querier.Type>(['query']);
    priority(model: Model.Type<Model>) {
      return model.name.length;
    }
    commit(operation: Querier.Operation, variables: Querier.Variables) {
      return of([operation, variables]);
    }
  }
  Querier.register(new Stub());
  expectTypeOf<'query all { id }'>().toExtend<Querier.Operation>();
  expectTypeOf<'select 1'>().not.toExtend<Querier.Operation>();
});

test('a member of enumerate is a value of the fields that take its text', () => {
  enum Formats {
    Record = 'LP',
  }
  const Format = enumerate({ Disc: 'CD', Tape: 'MC' });
  const album = new Album({ format: Format.Disc, title: Format.Tape, tags: [enumerate(Formats).Record] });
  album.format = Format.Disc;
  // @ts-expect-error no member of this enum
  album.format = Format.Tape;
  void Album.findAll({ where: { format: Format.Disc, title: { in: [Format.Tape] } } });
  expectTypeOf(enumerate(Formats).Record).toExtend<Formats>();
  const released: object = Format.Disc;
  void released;
});
