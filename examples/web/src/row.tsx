import { useModel } from '@rxrepo/data/react';
import { memo, type ReactElement } from 'react';
import type { Track } from '../../tour/models.js';
import { duration, price } from './format.js';

/** What the table and the form need of a track. */
export const graph = [
  'name',
  'composer',
  'milliseconds',
  'unitPrice',
  'albumId',
  'genreId',
  { album: ['title', { artist: ['name'] }], genre: ['name'] },
] as const;

interface Props {
  track: Track;
  /** The fork that the form edits, if the track has been opened. */
  draft: Track | undefined;
  selected: boolean;
  onOpen: (track: Track) => void;
  onDelete: (track: Track) => void;
}

/** Each row follows its own track, so a change to one renders no other. */
export const Row = memo(function Row({ track, draft, selected, onOpen, onDelete }: Props): ReactElement {
  const { name, album, genre, milliseconds, unitPrice } = useModel(track, graph);
  const state = useModel(draft)?.$state;
  return (
    <tr className={selected ? 'selected' : undefined}>
      <td>
        <button className="name" onClick={() => onOpen(track)}>
          {name}
        </button>
        {state?.dirty && <span className="tag amber">{state.saving ? 'saving' : 'draft'}</span>}
      </td>
      <td>
        {album?.title} <small>{album?.artist?.name}</small>
      </td>
      <td>{genre && <span className="tag">{genre.name}</span>}</td>
      <td>{duration(milliseconds)}</td>
      <td>{price(unitPrice)}</td>
      <td>
        {!track.$state.new && (
          <button className="quiet" aria-label={`Delete ${name}`} title="Delete" onClick={() => onDelete(track)}>
            ×
          </button>
        )}
      </td>
    </tr>
  );
});
