// @vitest-environment jsdom
import { defaultScope, skip, type Scope } from '@rxrepo/data';
import { provideScope, useModel, useScope, useWatchAll, useWatchOne } from '@rxrepo/data/vue';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  computed,
  createApp,
  createSSRApp,
  defineAsyncComponent,
  effectScope,
  nextTick,
  reactive,
  ref,
  shallowRef,
  watch,
  type Component,
} from 'vue';
import { renderToString } from 'vue/server-renderer';
import { Album, Artist, idle, shop, type, until } from './shop.js';

beforeEach(() => {
  const spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
  return () => {
    const calls = spies.flatMap((spy) => spy.mock.calls);
    vi.restoreAllMocks();
    expect(calls).toEqual([]);
  };
});

function mount(scope: Scope, component: Component, element = document.createElement('div')) {
  const app = (element.firstChild ? createSSRApp : createApp)(component);
  provideScope(scope, app);
  app.mount(element);
  let mounted = true;
  const unmount = () => void (mounted && ((mounted = false), app.unmount()));
  onTestFinished(unmount);
  return { element, unmount, shows: (text: string) => until(() => expect(element.textContent).toBe(text)) };
}

const template = `<p>{{ result.map((album) => album.title).join() }}/{{ total }}{{ loading ? '…' : '' }}{{ error ? '!' : '' }}</p>`;

describe('useModel', () => {
  it('binds a field with v-model, both ways', async () => {
    const { scope, load } = shop();
    const album = (await load())[0]!;
    const view = mount(scope, {
      setup: () => ({ album: useModel(album) }),
      template: `<input v-model="album.title"><input v-model="album.year">{{ album.$state.changed.join() }}`,
    });
    const [title, year] = view.element.querySelectorAll('input');
    type(title!, 'Surge');
    type(year!, '1999');
    expect([album.title, album.year]).toEqual(['Surge', 1999]);
    await view.shows('title,year');
    await album.revert();
    await view.shows('');
    expect([title!.value, year!.value]).toEqual(['Ebb', '2001']);
  });

  it.each([
    ['v-model.lazy', 'v-model.lazy="album.price"'],
    ['a computed text', 'v-model="price"'],
  ])('keeps a number as it is typed, with %s', async (_, binding) => {
    const model = Album.hydrate({ id: 1, price: '1.05' }).fork();
    function setup() {
      const album = useModel(model);
      const typed = shallowRef<{ text: string; value: unknown }>();
      const price = computed({
        get() {
          const value = album.value.price;
          return typed.value && typed.value.value === value ? typed.value.text : String(value ?? '');
        },
        set(text: string) {
          void album.value.assign({ price: text as never });
          typed.value = { text, value: album.value.price };
        },
      });
      return { album, price };
    }
    const element = document.body.appendChild(document.createElement('div'));
    onTestFinished(() => element.remove());
    mount(shop().scope, { setup, template: `<input ${binding}>{{ album.title }}` }, element);
    const input = element.querySelector('input')!;
    input.focus();
    async function enter(text: string) {
      type(input, text);
      model.title = `Rendered again for ${text}`;
      await nextTick();
      expect(input.value).toBe(text);
    }
    for (const text of ['1.0', '1.', '1.0', '1.07']) await enter(text);
    input.dispatchEvent(new Event('change'));
    expect(model.price).toBe(1.07);
    await nextTick();
    await enter('1,5');
    input.dispatchEvent(new Event('change'));
    expect(model.$state.issues).toMatchObject([{ path: 'price', code: 'type' }]);
    await nextTick();
    await model.revert();
    await nextTick();
    expect(input.value).toBe('1.05');
  });

  it('follows a ref to another model or none, and related models within the graph', async () => {
    const { scope, load } = shop();
    const [first, second] = await load();
    const chosen = ref<Album | null>(null);
    const view = mount(scope, {
      setup: () => ({ album: useModel(chosen, () => [{ artist: ['name'] }]) }),
      template: `{{ album ? album.title + ' by ' + album.artist.name : 'none' }}`,
    });
    await view.shows('none');
    chosen.value = first!;
    await view.shows('Ebb by Tides');
    first!.artist!.name = 'Waves';
    await view.shows('Ebb by Waves');
    chosen.value = second!;
    await view.shows('Flow by Waves');
    expect([first!.changes.observed, second!.changes.observed]).toEqual([false, true]);
    view.unmount();
    expect(second!.changes.observed).toBe(false);
  });

  it('triggers watchers outside components, until their effect scope stops', () => {
    const album = new Album({ title: 'Ebb' });
    const titles: unknown[] = [];
    const effects = effectScope();
    effects.run(() => {
      expect(useScope()).toBe(defaultScope);
      watch(useModel(album), ({ title }) => titles.push(title), { flush: 'sync' });
    });
    album.title = 'Flow';
    effects.stop();
    expect([titles, album.changes.observed]).toEqual([['Flow'], false]);
  });
});

describe('live queries', () => {
  it('re-renders an edited row and not its siblings', async () => {
    const { scope, load } = shop();
    const updated: unknown[] = [];
    const Row = {
      props: ['row'],
      setup: (props: any) => ({ album: useModel(() => props.row) }),
      updated(this: { row: Album }) {
        updated.push(this.row.id);
      },
      template: '{{ album.title }}',
    };
    const [, second] = await load();
    const view = mount(scope, {
      components: { Row },
      setup: () => useWatchAll(Album, { sort: 'id' }),
      template: '<Row v-for="row in result" :key="row.id" :row="row" />',
    });
    await view.shows('EbbFlowNeap');
    second!.title = 'Surge';
    await view.shows('EbbSurgeNeap');
    expect(updated).toEqual([2]);
  });

  it('follows a reactive filter and keeps the previous page meanwhile', async () => {
    const { scope, server } = shop();
    const filter = reactive({ sort: 'id' as const, page: 0, size: 2 });
    const view = mount(scope, { setup: () => useWatchAll(Album, filter, ['title'], { keepPrevious: true }), template });
    await view.shows('Ebb,Flow/3');
    Album.peek(1, { scope })!.title = 'Surge';
    await view.shows('Surge,Flow/3');
    const release = server.hold();
    filter.page = 5;
    filter.page = 1;
    await view.shows('Surge,Flow/3…');
    release();
    await view.shows('Neap/3');
    expect(server.queries).toBe(2);
  });

  it('does not fetch for a getter that gives an equal filter', async () => {
    const { scope, server } = shop();
    const search = ref('eb');
    const view = mount(scope, { setup: () => useWatchAll(Album, () => ({ search: search.value.trim() })), template });
    await view.shows('Ebb/1');
    search.value = 'eb ';
    await idle();
    expect(server.queries).toBe(1);
  });

  it('shows an error, refetches, and ends its subscription on unmount', async () => {
    const { scope, server } = shop();
    server.failing = true;
    const view = mount(scope, {
      setup: () => useWatchAll(Album, { sort: 'id' }),
      template: `${template}<button @click="refetch" />`,
    });
    await view.shows('/0!');
    server.failing = false;
    view.element.querySelector('button')!.click();
    await view.shows('Ebb,Flow,Neap/3');

    const pushed = mount(scope, { setup: () => useWatchAll(Album, {}, ['title'], { push: true }), template });
    await until(() => expect(server.subscriptions).toBe(1));
    pushed.unmount();
    expect(server.subscriptions).toBe(0);
  });

  it('watches one row in the scope that its own component provides', async () => {
    const [outer, inner] = [shop(), shop()];
    const id = ref(0);
    const view = mount(outer.scope, {
      components: { Child: { setup: () => ({ same: useScope() === inner.scope }), template: '{{ same }}' } },
      setup() {
        provideScope(inner.scope);
        return useWatchOne(Album, () => (id.value ? { id: id.value } : skip), ['title']);
      },
      template: `{{ result?.title ?? 'none' }} <Child />`,
    });
    await view.shows('none true');
    id.value = 2;
    await view.shows('Flow true');
    expect([outer.server.queries, inner.server.queries]).toEqual([0, 1]);
  });
});

it('loads on the server, and hydrates without a fetch or a mismatch, a late component too', async () => {
  const List = { setup: () => useWatchAll(Album, { sort: 'id' }, ['title']), template };
  const page = (Late: Component) => ({ components: { List, Late }, template: '<div><List /><Late /></div>' });
  const origin = shop();
  const app = createSSRApp(page(List));
  provideScope(origin.scope, app);
  const element = document.createElement('div');
  element.innerHTML = await renderToString(app);
  expect([element.textContent, origin.server.queries]).toEqual(['Ebb,Flow,Neap/3'.repeat(2), 1]);

  const { scope, server } = shop();
  scope.restore(origin.scope.snapshot());
  const setup = vi.fn(List.setup);
  const view = mount(scope, page(defineAsyncComponent(() => idle().then(() => ({ setup, template })))), element);
  await until(() => expect(setup).toHaveBeenCalled());
  Album.peek(1, { scope })!.title = 'Surge';
  await view.shows('Surge,Flow,Neap/3'.repeat(2));
  await idle();
  expect(server.queries).toBe(0);

  // A live query that was left open on the server would answer this with a fetch.
  origin.scope.invalidate();
  await idle();
  expect(origin.server.queries).toBe(1);
});

describe('on a server', () => {
  function render(scope: Scope, component: Component) {
    const app = createSSRApp(component);
    provideScope(scope, app);
    return renderToString(app);
  }

  it('keeps the rendered rows for the snapshot, until the scope serves another render', async () => {
    const { scope } = shop();
    const collect = () => idle().then(() => gc!());
    const List = { setup: () => useWatchAll(Album, { sort: 'id' }, ['title']), template };
    await render(scope, { components: { List }, template: '<div><List /></div>' });
    await collect();
    expect(scope.snapshot()).toContain('Ebb');
    await render(scope, { setup: () => useWatchOne(Artist, { id: 1 }, ['name']), template: '<p />' });
    await collect();
    expect(scope.snapshot()).not.toContain('Ebb');
  });

  it('does not follow other clients', async () => {
    const { scope, server } = shop();
    server.types.delete('subscription');
    const setup = () => useWatchAll(Album, { sort: 'id' }, ['title'], { push: true, poll: 1 });
    expect(await render(scope, { setup, template })).toBe('<p>Ebb,Flow,Neap/3</p>');
    expect(server.queries).toBe(1);
  });

  it('waits for queries that depend on others, and hydrates them without a fetch', async () => {
    const Page = {
      setup() {
        const { result: album } = useWatchOne(Album, { id: 1 }, ['artistId']);
        const { result: artist } = useWatchOne(Artist, () => (album.value ? { id: album.value.artistId! } : skip));
        return useWatchAll(Album, () => (artist.value ? { where: { 'artist.name': artist.value.name } } : skip));
      },
      template,
    };
    const origin = shop();
    const element = document.createElement('div');
    element.innerHTML = await render(origin.scope, Page);
    expect([element.textContent, origin.server.queries]).toEqual(['Ebb,Flow,Neap/3', 3]);
    const { scope, server } = shop();
    scope.restore(origin.scope.snapshot());
    mount(scope, Page, element);
    await idle();
    expect([element.textContent, server.queries]).toEqual(['Ebb,Flow,Neap/3', 0]);
  });

  it('answers though a filter never settles', async () => {
    let year = 0;
    const setup = () => useWatchAll(Album, () => ({ where: { year: { gt: year++ } } }), ['title']);
    expect(await render(shop().scope, { setup, template })).toBe('<p>Ebb,Flow,Neap/3</p>');
  });
});
