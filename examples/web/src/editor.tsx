import { useModel, useScope, useWatchAll } from '@rxrepo/data/react';
import { useRef, useState, type ReactElement } from 'react';
import { Album, Genre, type Track } from '../../tour/models.js';
import { Field } from './field.js';
import { messageOf } from './format.js';
import { graph } from './row.js';

/** A form on a fork: nothing else shows its edits until they are saved. */
export function Editor({ draft, onClose }: { draft: Track; onClose: () => void }): ReactElement {
  const { $state } = useModel(draft);
  const scope = useScope();
  const albums = useWatchAll(Album, { sort: 'title' }, ['title', { artist: ['name'] }], { maxAge: 60_000 });
  const genres = useWatchAll(Genre, { sort: 'name' }, ['name'], { maxAge: 60_000 });
  const [failure, setFailure] = useState<string>();
  const [submitted, setSubmitted] = useState(false);
  const form = useRef<HTMLFormElement>(null);

  function save(): void {
    setSubmitted(true);
    setFailure(undefined);
    const [issue] = $state.issues;
    if (issue) form.current?.querySelector<HTMLElement>(`[name="${issue.path}"]`)?.focus();
    else if (!$state.saving)
      draft.save(graph, { scope, optimistic: true }).catch((error) => setFailure(messageOf(error)));
  }

  function revert(): void {
    setSubmitted(false);
    setFailure(undefined);
    void draft.revert();
  }

  const field = { draft, submitted };
  return (
    <form
      ref={form}
      className="card"
      aria-labelledby="editor"
      onSubmit={(event) => (event.preventDefault(), save())}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div className="bar">
        <h2 id="editor">{$state.new ? 'New track' : 'Edit track'}</h2>
        <span aria-live="polite">
          {$state.dirty && <span className="tag amber">{$state.saving ? 'Saving…' : 'Unsaved changes'}</span>}
        </span>
        <button type="button" className="quiet" aria-label="Close" title="Close (Esc)" onClick={onClose}>
          ×
        </button>
      </div>
      <div className="fields">
        <Field {...field} name="name" label="Name" autoFocus />
        <Field {...field} name="composer" label="Composer" />
        <Field {...field} name="albumId" label="Album" choices={albums.result.map(({ id, title }) => [id, title])} />
        <Field {...field} name="genreId" label="Genre" choices={genres.result.map(({ id, name }) => [id, name])} />
        <Field {...field} name="milliseconds" label="Length (ms)" />
        <Field {...field} name="unitPrice" label="Price ($)" />
      </div>
      {!!(albums.error ?? genres.error) && (
        <p role="alert" className="problem banner">
          The albums and genres could not be loaded.
          <button type="button" onClick={() => [albums, genres].forEach(({ refetch }) => void refetch())}>
            Try again
          </button>
        </p>
      )}
      {failure && (
        <p role="alert" className="problem banner">
          Not saved, but your edits are kept. {failure}
        </p>
      )}
      <div className="bar end">
        <button type="button" aria-disabled={!$state.dirty} onClick={revert}>
          Revert
        </button>
        <button className="primary" aria-disabled={!$state.dirty || $state.saving}>
          Save
        </button>
      </div>
    </form>
  );
}
