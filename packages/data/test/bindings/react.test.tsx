// @vitest-environment jsdom
import { Scope, defaultScope, skip } from '@rxrepo/data';
import { ScopeProvider, useModel, useScope, useWatchAll, useWatchOne } from '@rxrepo/data/react';
import { Activity, StrictMode, Suspense, lazy, memo, useLayoutEffect, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { Album, idle, shop, until } from './shop.js';

beforeEach(() => {
  const errors = vi.spyOn(console, 'error');
  return () => {
    const calls = [...errors.mock.calls];
    errors.mockRestore();
    expect(calls).toEqual([]);
  };
});

const inScope = (scope: Scope, node: ReactNode) => (
  <StrictMode>
    <ScopeProvider scope={scope}>{node}</ScopeProvider>
  </StrictMode>
);

function mount(scope: Scope, first: ReactNode) {
  const element = document.createElement('div');
  const root = createRoot(element);
  const render = (node: ReactNode, within = scope) => flushSync(() => root.render(inScope(within, node)));
  onTestFinished(() => root.unmount());
  render(first);
  const text = () => element.textContent;
  return { render, text, shows: (expected: string) => until(() => expect(text()).toBe(expected)) };
}

function Title({ album }: { album: Album | null | undefined }) {
  useModel(album);
  return album ? `${album.title}${album.tags?.join('') ?? ''}${album.$state.dirty ? '*' : ''}` : 'none';
}

function Credit({ album }: { album: Album }) {
  return useModel(album, [{ artist: ['name'] }]).artist?.name;
}

function List({ page = 0, size = 9, keepPrevious = false, push = false }) {
  const { result, total, loading, error, refetch } = useWatchAll(
    Album,
    { where: { released: { gt: new Date(0) } }, sort: 'id', page, size },
    ['title'],
    { keepPrevious, push },
  );
  useLayoutEffect(() => void Object.assign(List, { refetch }));
  return `${result.map(({ title }) => title).join()}/${total}${loading ? '…' : ''}${error ? '!' : ''}`;
}
List.refetch = (): PromiseLike<void> => Promise.reject(new Error('No list is mounted.'));

describe('useModel', () => {
  it('follows fields, arrays and state', async () => {
    const { scope, load } = shop();
    const [album] = await load();
    const view = mount(scope, <Title album={album} />);
    album!.title = 'Surge';
    await view.shows('Surge*');
    album!.tags!.push('+');
    await view.shows('Surge+*');
    await album!.save();
    await view.shows('Surge+');
  });

  it('follows related models within the graph, also after a relink', async () => {
    const { scope, load } = shop();
    const [album] = await load();
    const view = mount(scope, <Credit album={album!} />);
    album!.artist!.name = 'Waves';
    await view.shows('Waves');
    await album!.assign({ artist: { id: 2, name: 'Moon' } });
    await view.shows('Moon');
    album!.artist!.name = 'Sun';
    await view.shows('Sun');
  });

  it('takes null, undefined and another model, and lets go of the last', async () => {
    const { scope, load } = shop();
    const [first, second] = await load();
    const view = mount(scope, <Title album={null} />);
    expect(view.text()).toBe('none');
    view.render(<Title album={first} />);
    view.render(<Title album={second} />);
    expect([view.text(), first!.changes.observed, second!.changes.observed]).toEqual(['Flow', false, true]);
    view.render(<Title album={undefined} />);
    expect([view.text(), second!.changes.observed]).toEqual(['none', false]);
  });

  it('renders once on mounting, and keeps its subscription for an inline graph', async () => {
    const { scope, load } = shop();
    const [album] = await load();
    const counted = vi.fn(Credit);
    const Counted = (props: { album: Album }) => counted(props);
    const view = mount(scope, <Counted album={album!} />);
    await idle();
    // StrictMode calls a component twice for each render.
    expect(counted).toHaveBeenCalledTimes(2);
    const subscribe = vi.spyOn(album!.changes, 'subscribe');
    view.render(<Counted album={album!} />);
    expect(counted).toHaveBeenCalledTimes(4);
    expect(subscribe).not.toHaveBeenCalled();
  });

  it.each([
    ['a field', Title, (album: Album) => (album.title = 'Surge'), 'Surge*'],
    ['an array', Title, (album: Album) => album.tags!.length || album.tags!.push('+'), 'Ebb+*'],
    ['a related model', Credit, (album: Album) => (album.artist!.name = 'Waves'), 'Waves'],
    [
      'the state',
      ({ album }: { album: Album }) => String(useModel(album).$state.marked),
      (album: Album) => album.delete({ local: true }),
      'true',
    ],
  ])('sees a change to %s between render and subscription', async (_, View, change, expected) => {
    const { scope, load } = shop();
    const album = (await load())[0]!;
    function Meddler() {
      useLayoutEffect(() => void change(album), []);
      return <View album={album} />;
    }
    await mount(scope, <Meddler />).shows(expected);
  });

  it('refuses what is no model, and a graph with an unknown field', () => {
    const View = ({ model, graph }: any) => (useModel(model, graph), null);
    expect(() => renderToString(<View model={[new Album()]} />)).toThrow('Expected a model');
    expect(() => renderToString(<View model={new Album()} graph={['nope']} />)).toThrow('nope');
  });
});

describe('live queries', () => {
  it('fetches once under StrictMode and for equal inline arguments', async () => {
    const { scope, server } = shop();
    const view = mount(scope, <List />);
    expect(view.text()).toBe('/0…');
    await view.shows('Ebb,Flow,Neap/3');
    view.render(<List />);
    await idle();
    expect([view.text(), server.queries]).toEqual(['Ebb,Flow,Neap/3', 1]);
  });

  it('follows edits, creates and deletes', async () => {
    const { scope, load } = shop();
    const view = mount(scope, <List />);
    const [first, second] = await load();
    first!.title = 'Surge';
    await view.shows('Surge,Flow,Neap/3');
    await new Album({ title: 'Slack', released: new Date() }).save(undefined, { scope });
    await second!.delete();
    await view.shows('Surge,Neap,Slack/3');
  });

  it('re-renders an edited row and not its siblings', async () => {
    const { scope, load } = shop();
    const rendered = new Set<unknown>();
    const Row = memo(({ album }: { album: Album }) => (rendered.add(album.id), useModel(album).title));
    const Rows = () => useWatchAll(Album, { sort: 'id' }).result.map((row) => <Row key={row.id} album={row} />);
    const view = mount(scope, <Rows />);
    const [, second] = await load();
    await view.shows('EbbFlowNeap');
    await idle();
    rendered.clear();
    second!.title = 'Surge';
    await view.shows('EbbSurgeNeap');
    expect([...rendered]).toEqual([2]);
  });

  it('empties for a new filter, unless it keeps the previous rows, which stay live', async () => {
    const { scope, server, load } = shop();
    const [first, second] = await load();
    const plain = mount(scope, <List size={2} />);
    const keeping = mount(scope, <List size={2} keepPrevious />);
    await Promise.all([plain.shows('Ebb,Flow/3'), keeping.shows('Ebb,Flow/3')]);
    const release = server.hold();
    plain.render(<List size={2} page={1} />);
    keeping.render(<List size={2} page={5} keepPrevious />);
    keeping.render(<List size={2} page={1} keepPrevious />);
    expect([plain.text(), keeping.text()]).toEqual(['/0…', 'Ebb,Flow/3…']);
    first!.title = 'Surge';
    await keeping.shows('Surge,Flow/3…');
    release();
    await Promise.all([plain.shows('Neap/3'), keeping.shows('Neap/3')]);
    expect(second!.changes.observed).toBe(false);
  });

  it("never keeps another scope's rows", async () => {
    const view = mount(shop().scope, <List keepPrevious />);
    await view.shows('Ebb,Flow,Neap/3');
    view.render(<List keepPrevious />, shop().scope);
    expect(view.text()).toBe('/0…');
  });

  it('shows an error and recovers through refetch', async () => {
    const { scope, server } = shop();
    server.failing = true;
    const view = mount(scope, <List />);
    await view.shows('/0!');
    server.failing = false;
    await List.refetch();
    await view.shows('Ebb,Flow,Neap/3');
  });

  it('gives a bad filter as the error, and asks nothing', async () => {
    const { scope, server } = shop();
    const view = mount(scope, <List page={-1} />);
    await idle();
    expect([view.text(), server.queries]).toEqual(['/0!', 0]);
  });

  it('empties when the scope is cleared, and starts again through refetch', async () => {
    const { scope } = shop();
    const view = mount(scope, <List />);
    await view.shows('Ebb,Flow,Neap/3');
    scope.clear();
    await view.shows('/0');
    await List.refetch();
    await view.shows('Ebb,Flow,Neap/3');
  });

  it('follows other clients until it is unmounted', async () => {
    const { scope, server } = shop();
    const view = mount(scope, <List push />);
    await view.shows('Ebb,Flow,Neap/3');
    await Album.deleteOne(1, { scope: new Scope({ queriers: [server] }) });
    await view.shows('Flow,Neap/2');
    expect(server.subscriptions).toBe(1);
    view.render(null);
    expect(server.subscriptions).toBe(0);
  });

  it('keeps its rows when only its options change', async () => {
    const { scope, server } = shop();
    const view = mount(scope, <List />);
    await view.shows('Ebb,Flow,Neap/3');
    const release = server.hold();
    view.render(<List push />);
    expect(view.text()).toBe('Ebb,Flow,Neap/3…');
    release();
    await view.shows('Ebb,Flow,Neap/3');
    expect(server.subscriptions).toBe(1);
  });

  describe('in a hidden Activity', () => {
    const page = (mode: 'visible' | 'hidden', keepPrevious = false, size = 9) => (
      <Activity mode={mode}>
        <List keepPrevious={keepPrevious} size={size} />
      </Activity>
    );

    it.each([false, true])('shows its rows again while it fetches, with keepPrevious %s', async (keepPrevious) => {
      const { scope, server } = shop();
      const view = mount(scope, page('visible', keepPrevious));
      await view.shows('Ebb,Flow,Neap/3');
      view.render(page('hidden', keepPrevious));
      await Album.deleteOne(1, { scope: new Scope({ queriers: [server] }) });
      const release = server.hold();
      view.render(page('visible', keepPrevious));
      await view.shows('Ebb,Flow,Neap/3…');
      release();
      await view.shows('Flow,Neap/2');
    });

    it.each([9, 2])('forgets the rows of a scope that was cleared, for a page of %i', async (size) => {
      const { scope, server } = shop();
      const view = mount(scope, page('visible', true));
      await view.shows('Ebb,Flow,Neap/3');
      view.render(page('hidden', true));
      await idle();
      scope.clear();
      server.hold();
      view.render(page('visible', true, size));
      expect(view.text()).toBe('/0…');
    });
  });

  it('watches one row, and none for skip', async () => {
    const { scope, server } = shop();
    function One({ id }: { id?: number }) {
      const { result, loading } = useWatchOne(Album, id ? { id } : skip, ['title', { artist: ['name'] }]);
      return loading ? '…' : result ? `${result.title} by ${result.artist?.name}` : 'none';
    }
    const view = mount(scope, <One />);
    await idle();
    expect([view.text(), server.queries]).toEqual(['none', 0]);
    view.render(<One id={2} />);
    await view.shows('Flow by Tides');
    await Album.deleteOne(2, { scope });
    await view.shows('none');
  });
});

describe('server rendering', () => {
  const filter = { where: { released: { gt: new Date(0) } }, sort: 'id', page: 0, size: 9 } as const;

  async function serve(node: ReactNode) {
    const { scope, server } = shop();
    const { result } = await Album.findAll(filter, ['title'], { scope });
    const element = document.createElement('div');
    element.innerHTML = renderToString(inScope(scope, node));
    const snapshot = scope.snapshot();
    await idle();
    expect([server.queries, result.some(({ changes }) => changes.observed)]).toEqual([1, false]);
    const browser = shop();
    browser.scope.restore(snapshot);
    return { element, ...browser };
  }

  function hydrate(element: Element, node: ReactNode) {
    const root = hydrateRoot(element, node, { onRecoverableError: (error) => console.error(error) });
    onTestFinished(() => root.unmount());
  }

  it('uses the default scope without a provider', () => {
    const View = () => String(useScope() === defaultScope);
    expect(renderToString(<View />)).toBe('true');
  });

  it('renders what was not loaded as loading, and sends nothing', async () => {
    const { scope, server } = shop();
    expect(renderToString(inScope(scope, <List push />))).toBe('/0…');
    await idle();
    expect([server.queries, server.subscriptions]).toEqual([0, 0]);
  });

  it('hydrates without a fetch or a mismatch, and is live afterwards', async () => {
    const { element, scope, server } = await serve(<List />);
    expect(element.textContent).toBe('Ebb,Flow,Neap/3');
    const mounted = List.refetch;
    hydrate(element, inScope(scope, <List />));
    await until(() => expect(List.refetch).not.toBe(mounted));
    Album.peek(1, { scope })!.title = 'Surge';
    await until(() => expect(element.textContent).toBe('Surge,Flow,Neap/3'));
    await idle();
    expect(server.queries).toBe(0);
  });

  it('hydrates a late Suspense boundary with the same query from the same answer', async () => {
    const page = (Second: any) => (
      <>
        <List />
        <Suspense>
          <Second />
        </Suspense>
      </>
    );
    const { element, scope, server } = await serve(page(List));
    let arrive!: (module: { default: typeof List }) => void;
    let mounted = List.refetch;
    hydrate(element, inScope(scope, page(lazy(() => new Promise<any>((resolve) => (arrive = resolve))))));
    await until(() => expect(List.refetch !== mounted && arrive).toBeTruthy());
    await idle();
    mounted = List.refetch;
    arrive({ default: List });
    await until(() => expect(List.refetch).not.toBe(mounted));
    Album.peek(1, { scope })!.title = 'Surge';
    await until(() => expect(element.textContent).toBe('Surge,Flow,Neap/3'.repeat(2)));
    await idle();
    expect(server.queries).toBe(0);
  });
});
