// The tour itself. It is the same code whichever querier carries it.
import { Querier, type Model } from '@rxrepo/data';
import { filter, firstValueFrom, from, of, share, type Observable } from 'rxjs';
import { Logged } from './logged.js';
import { Album, Artist, MediaType, Track, models } from './models.js';

export async function tour(querier: Querier, print: (line: string) => void): Promise<void> {
  const wire = new Logged(querier);
  const unregister = Querier.register(wire);

  print('\n1. Count the rows of each table');
  let rows = 0;
  for (const model of models) {
    const { total } = await (model as typeof Artist).findAll({ size: 1 });
    print(`   ${model.type.padEnd(14)}${String(total).padStart(6)}`);
    rows += total;
  }
  print(`   ${'All'.padEnd(14)}${String(rows).padStart(6)}`);

  print('\n2. Query across relations: the longest rock tracks by bands with "the" in their name');
  for (const page of [0, 1]) {
    // Paths and the graph are type-checked, and the result has the type of the graph.
    const { result, total } = await Track.findAll(
      {
        where: { 'genre.name': 'Rock', 'album.artist.name': { contains: 'the' } },
        sort: 'milliseconds',
        dir: 'desc',
        page,
        size: 3,
      },
      ['name', 'milliseconds', { album: ['title', { artist: ['name'] }] }],
    );
    print(`   Page ${page + 1}, of ${total} tracks in all`);
    for (const { name, milliseconds, album } of result) {
      print(`     ${Math.round((milliseconds ?? 0) / 1000)} s  ${name} (${album?.artist?.name}: ${album?.title})`);
    }
  }

  print('\n3. Subscribe to a model and edit it');
  const [track] = (await Track.findAll({ sort: 'id', size: 1 })).result;
  if (!track) throw new Error('The store has no track to edit. Give it data with at least one.');
  const view = from(track).subscribe(({ name, unitPrice, $state }) => {
    print(`   "${name}" costs ${unitPrice}${$state.saving ? ' (saving)' : $state.dirty ? ' (unsaved)' : ''}`);
  });
  track.unitPrice = 1.49;

  print('\n4. Save it: only the identifier and the change are sent');
  await track.save(['unitPrice']);
  view.unsubscribe();
  print(`   ${wire.last.operation}\n   ${wire.last.variables}`);

  print('\n5. Watch a list, which follows the next two steps by itself');
  const demos = Album.watchAll({ where: { title: { contains: 'Tour Demo' } }, sort: 'title' }, ['title']).pipe(
    filter(({ loading }) => !loading),
    share(),
  );
  let shown: unknown;
  const list = demos.subscribe(({ result }) => {
    // `result` is a new array only when its members or their order change.
    if (result !== shown) print(`   Live list: [${result.map(({ title }) => title).join(', ')}]`);
    shown = result;
  });
  const listed = (count: number): Promise<unknown> =>
    firstValueFrom(demos.pipe(filter(({ total, error }) => total === count || !!error)));
  const before = (await firstValueFrom(demos)).total;

  print('\n6. Create an album and its artist in one save');
  const album = new Album({ title: 'Tour Demo', artist: { name: 'The Placeholders' } });
  await Promise.all([listed(before + 1), album.save()]);
  print(`   Album ${album.id} belongs to artist ${album.artistId}`);

  print('\n7. Delete them');
  const artistId = album.artistId!;
  await Promise.all([listed(before), album.delete()]);
  await Artist.deleteOne(artistId);
  print(`   Looking for artist ${artistId} gives ${JSON.stringify(await Artist.findOne({ id: artistId }))}`);
  list.unsubscribe();

  print('\n8. Let a querier of your own take over one model');
  const remove = Querier.register(new Formats());
  print(`   Media types: ${(await MediaType.findAll()).result.map(({ name }) => name).join(', ')}`);
  print(`   Artists, still from the store: ${(await Artist.findAll({ size: 1 })).total}`);
  remove();
  unregister();
}

/** Outbids the store for queries of `MediaType`, and declines every other model. */
class Formats extends Querier {
  readonly types = new Set<Querier.Type>(['query']);

  priority(model: Model.Type): number {
    return model === MediaType ? 10 : -Infinity;
  }

  commit(): Observable<unknown> {
    const result = [
      { id: 101, name: 'Wax cylinder' },
      { id: 102, name: 'Cassette' },
    ];
    return of({ getMediaTypes: { result, total: result.length } });
  }
}
