import { useCallback, useRef, useState, type ReactElement } from 'react';
import { Track } from '../../tour/models.js';
import { Editor } from './editor.js';
import { messageOf } from './format.js';
import { Operations } from './operations.js';
import { Switches } from './switches.js';
import { Tracks } from './tracks.js';

export function App(): ReactElement {
  // Each track is edited on a fork. The forks are kept, so that opening another track loses no typing.
  const [drafts, setDrafts] = useState<ReadonlyMap<Track, Track>>(new Map());
  const [selected, setSelected] = useState<Track>();
  const [notice, setNotice] = useState<{ text: string; failed?: boolean }>();
  const opener = useRef<HTMLElement>(null);
  const table = useRef<HTMLTableElement>(null);

  const open = useCallback((track: Track) => {
    const fork = track.fork();
    opener.current = document.activeElement as HTMLElement;
    setDrafts((known) => (known.has(track) ? known : new Map(known).set(track, fork)));
    setSelected(track);
  }, []);

  const remove = useCallback((track: Track) => {
    const { name } = track;
    // The button is about to leave with its row.
    table.current?.focus();
    setNotice(undefined);
    track.delete({ optimistic: true }).then(
      () => setNotice({ text: `Deleted “${name}”.` }),
      (error: unknown) => setNotice({ text: `“${name}” was not deleted. ${messageOf(error)}`, failed: true }),
    );
  }, []);

  function create(): void {
    const unsaved = [...drafts.keys()].find(({ $state }) => $state.new);
    open(unsaved ?? new Track({ unitPrice: 0.99 }));
  }

  function close(): void {
    setSelected(undefined);
    (opener.current?.isConnected ? opener.current : table.current)?.focus();
  }

  const draft = selected && !selected.$state.deleted && drafts.get(selected);
  return (
    <>
      <header>
        <h1>
          <span className="disc" /> Music store <small>RxRepo example</small>
        </h1>
        <Switches />
      </header>
      <main>
        <div>
          <Tracks ref={table} drafts={drafts} selected={selected} onOpen={open} onDelete={remove} onCreate={create} />
          <p role="status" className={notice?.failed ? 'notice problem' : 'notice'}>
            {notice?.text}
          </p>
        </div>
        <aside>
          {draft ? (
            <Editor key={draft.$state.uid} draft={draft} onClose={close} />
          ) : (
            <p className="card hint">Choose a track to edit it. Open this page in a second tab to see it follow.</p>
          )}
          <Operations />
        </aside>
      </main>
    </>
  );
}
