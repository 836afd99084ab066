// @vitest-environment jsdom
import { useModel, useWatchAll, useWatchOne } from '@rxrepo/data/react';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { describe, expect, it, onTestFinished } from 'vitest';
import { stageOn } from '../live/backend.js';
import { outage, refused, timedOut } from '../live/failures.js';
import { offline } from '../live/link.js';
import { Album, pass } from '../live/stage.js';
import { type } from './shop.js';

function Editor({ album, optimistic }: { album: Album; optimistic: boolean }) {
  const [draft] = useState(() => album.fork());
  const { title, $state } = useModel(draft);
  return (
    <>
      <input
        value={title ?? ''}
        onChange={() => undefined}
        onInput={({ currentTarget }) => (draft.title = currentTarget.value)}
      />
      <button onClick={() => draft.save(undefined, { optimistic }).subscribe({ error: () => undefined })} />
      {$state.error ? 'Not saved' : ''}
    </>
  );
}

const hooks = {
  useWatchOne: (options: object) => useWatchOne(Album, { id: 1 }, ['title'], options),
  useWatchAll: (options: object) => useWatchAll(Album, { where: { id: 1 } }, ['title'], options),
};

describe.each(Object.entries(hooks))('a form on a page that gives way while %s loads or fails', (_, useQuery) => {
  describe.each([false, true])('(optimistic: %s)', (optimistic) => {
    it.each([
      ['is refused', refused()],
      ['loses the connection', offline()],
      ['times out', timedOut()],
    ])('keeps its input and what was typed when its save %s', async (_, error) => {
      const { link, options, hold, stored } = stageOn();
      function Page() {
        const { result, loading, error } = useQuery(options);
        if (loading || error) return 'Please wait';
        return <Editor album={[result].flat()[0] as Album} optimistic={optimistic} />;
      }
      const page = document.body.appendChild(document.createElement('div'));
      const root = createRoot(page);
      onTestFinished(() => (root.unmount(), page.remove()));
      flushSync(() => root.render(<Page />));
      await pass();
      const input = page.querySelector('input')!;
      type(input, 'Typed');

      hold();
      page.querySelector('button')!.click();
      await pass(10);
      await link.open[0]!.fail(error);
      await outage(link, 5000);
      await pass(30_000);
      expect([page.contains(input), input.value, page.textContent]).toEqual([true, 'Typed', 'Not saved']);

      page.querySelector('button')!.click();
      await pass();
      expect([page.contains(input), page.textContent, (await stored(1))!.title]).toEqual([true, '', 'Typed']);
    });
  });
});
