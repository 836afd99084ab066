import { skip } from '@rxrepo/data';
import { useWatchAll } from '@rxrepo/data/react';
import { useState, type ReactElement, type Ref } from 'react';
import { Track } from '../../tour/models.js';
import { messageOf } from './format.js';
import { Row, graph } from './row.js';

const SIZE = 12;

const columns = [
  ['name', 'Track'],
  ['album.title', 'Album'],
  ['genre.name', 'Genre'],
  ['milliseconds', 'Length'],
  ['unitPrice', 'Price'],
] as const;

interface View {
  search: string;
  sort: (typeof columns)[number][0];
  dir: 'asc' | 'desc';
  page: number;
}

interface Props {
  ref: Ref<HTMLTableElement>;
  drafts: ReadonlyMap<Track, Track>;
  selected: Track | undefined;
  onOpen: (track: Track) => void;
  onDelete: (track: Track) => void;
  onCreate: () => void;
}

export function Tracks({ ref, drafts, selected, onOpen, onDelete, onCreate }: Props): ReactElement {
  const [view, setView] = useState<View>({ search: '', sort: 'name', dir: 'asc', page: 0 });
  const { search, sort, dir, page } = view;
  const text = { contains: search.trim() };
  const { result, total, loading, error, refetch } = useWatchAll(
    Track,
    {
      where: { or: text.contains ? [{ name: text }, { 'album.title': text }, { 'album.artist.name': text }] : skip },
      sort,
      dir,
      page,
      size: SIZE,
    },
    graph,
    { push: true, keepPrevious: true },
  );

  const last = Math.max(0, Math.ceil(total / SIZE) - 1);
  const settled = !loading && !error;
  // The last page goes when its last row is deleted.
  if (settled && page > last) setView({ ...view, page: last });

  // `aria-disabled` keeps the focus on a button that has just led to the first or the last page.
  const turn = (label: string, to: number): ReactElement => (
    <button aria-disabled={to < 0 || to > last} onClick={() => to >= 0 && to <= last && setView({ ...view, page: to })}>
      {label}
    </button>
  );

  return (
    <section className="card" aria-label="Catalogue">
      <div className="bar">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search tracks, albums and artists"
          value={search}
          onChange={({ target }) => setView({ ...view, search: target.value, page: 0 })}
        />
        <button className="primary" onClick={onCreate}>
          New track
        </button>
      </div>
      <div className="rows">
        {!!error && (
          <p role="alert" className="problem banner">
            The tracks could not be loaded. {messageOf(error)} <button onClick={() => void refetch()}>Try again</button>
          </p>
        )}
        <table ref={ref} tabIndex={-1} aria-label="Tracks" aria-busy={loading}>
          <thead>
            <tr>
              {columns.map(([path, label]) => (
                <th key={path} aria-sort={path !== sort ? undefined : dir === 'asc' ? 'ascending' : 'descending'}>
                  <button
                    onClick={() =>
                      setView({ search, sort: path, dir: path === sort && dir === 'asc' ? 'desc' : 'asc', page: 0 })
                    }
                  >
                    {label}
                  </button>
                </th>
              ))}
              <th aria-label="Actions" />
            </tr>
          </thead>
          <tbody>
            {result.map((track) => (
              <Row
                key={track.$state.uid}
                track={track}
                draft={drafts.get(track)}
                selected={track === selected}
                onOpen={onOpen}
                onDelete={onDelete}
              />
            ))}
          </tbody>
        </table>
        {!result.length && loading && <p className="hint">Loading tracks…</p>}
        {!result.length && settled && (
          <p className="hint">{text.contains ? `No tracks match “${text.contains}”.` : 'There are no tracks yet.'}</p>
        )}
      </div>
      <nav className="bar" aria-label="Pages">
        <span aria-live="polite">
          {total > 0 && `${total} ${total === 1 ? 'track' : 'tracks'} · page ${page + 1} of ${last + 1}`}
        </span>
        {turn('Previous', page - 1)}
        {turn('Next', page + 1)}
      </nav>
    </section>
  );
}
