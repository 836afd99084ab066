// The whole public road: findAll through a querier, property writes, from(model) and watchAll.
import { Querier, Scope, defineModel, t } from '@rxrepo/data';
import { defer, from, of } from 'rxjs';

const model = (name, fields) =>
  class extends defineModel(name, { id: t.string(), ...fields }) {
    get __typename() {
      return name;
    }
  };

const Artist = model('Artist', { name: t.string() });
const Album = model('Album', { title: t.string(), artist: t.one(() => Artist) });
const Track = model('Track', {
  name: t.string(),
  composer: t.string(),
  milliseconds: t.int(),
  unitPrice: t.number(),
  releasedAt: t.date(),
  album: t.one(() => Album),
});
const GRAPH = [
  'name',
  'composer',
  'milliseconds',
  'unitPrice',
  'releasedAt',
  { album: ['title', { artist: ['name'] }] },
];

class TextQuerier extends Querier {
  types = new Set(['query']);
  text = '';
  priority() {
    return 0;
  }
  commit() {
    return defer(() => {
      const { tracks } = JSON.parse(this.text).data;
      return of({ getTracks: { result: tracks, total: tracks.length } });
    });
  }
}

export function create() {
  const querier = new TextQuerier();
  const scope = new Scope({ queriers: [querier] });
  const stopper = (subscription) => () => subscription.unsubscribe();
  return {
    decodesDates: true,
    async load(text) {
      querier.text = text;
      return (await Track.findAll({}, GRAPH, { scope })).result;
    },
    rename(id, name) {
      Track.peek(id, { scope }).name = name;
    },
    watchTrack: (id, listener) => stopper(from(Track.peek(id, { scope })).subscribe(listener)),
    watchList: (_rows, listener) =>
      stopper(Track.watchAll({}, GRAPH, { scope }).subscribe(({ result }) => listener(result))),
  };
}
