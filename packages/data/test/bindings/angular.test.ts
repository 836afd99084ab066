// @vitest-environment jsdom
import '@angular/compiler';
import { AsyncPipe } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  Input,
  computed,
  createComponent,
  input,
  provideZonelessChangeDetection,
  signal,
  type Type,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { defaultScope, skip, type Scope } from '@rxrepo/data';
import { injectModel, injectScope, injectWatchAll, injectWatchOne, provideScope } from '@rxrepo/data/angular';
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

let components = 0;

/** An OnPush component, compiled just in time. */
const component = <T>(template: string, type: Type<T>, more: Component = {}): Type<T> =>
  Component({ selector: `app-${++components}`, template, changeDetection: ChangeDetectionStrategy.OnPush, ...more })(
    type,
  );

async function mount<T>(scope: Scope | undefined, type: Type<T>) {
  const app = await createApplication({
    providers: [provideZonelessChangeDetection(), scope ? provideScope(scope) : []],
  });
  onTestFinished(() => app.destroy());
  const element = document.createElement('div');
  const ref = createComponent(type, { environmentInjector: app.injector, hostElement: element });
  app.attachView(ref.hostView);
  const shows = (text: string) => until(() => expect(element.textContent).toBe(text));
  return { app, ref, element, shows, instance: ref.instance };
}

const list = `@for (album of albums.result(); track album) {{{ album.title }},}/{{ albums.total() }}{{ albums.loading() ? '…' : '' }}{{ albums.error() ? '!' : '' }}`;

describe('injectModel', () => {
  it('follows fields, state and related models, also through computed', async () => {
    const { scope, load } = shop();
    const album = (await load())[0]!;
    class View {
      album = injectModel(album, [{ artist: ['name'] }]);
      credit = computed(() => this.album().artist?.name);
    }
    const view = await mount(scope, component(`{{ album().title }} {{ credit() }} {{ album().$state.dirty }}`, View));
    await view.shows('Ebb Tides false');
    album.title = 'Surge';
    await view.shows('Surge Tides true');
    album.artist!.name = 'Waves';
    await view.shows('Surge Waves true');
    await album.save();
    await view.shows('Surge Waves false');
    view.ref.destroy();
    expect(album.changes.observed).toBe(false);
  });

  it('follows a signal to another model or none', async () => {
    const { scope, load } = shop();
    const [first, second] = await load();
    const chosen = signal<Album | undefined>(first);
    class View {
      album = injectModel(chosen);
    }
    const view = await mount(scope, component(`{{ album()?.title ?? 'none' }}`, View));
    await view.shows('Ebb');
    chosen.set(second);
    expect(view.instance.album()!.title).toBe('Flow');
    const title = computed(() => view.instance.album()?.title);
    title();
    second!.title = 'Surge';
    await view.shows('Surge');
    expect([title(), first!.changes.observed]).toEqual(['Surge', false]);
    chosen.set(undefined);
    await view.shows('none');
  });

  it('needs an injection context', () => {
    expect(() => injectModel(new Album())).toThrow(/injectModel.*injection context/);
    expect(() => injectWatchAll(Album)).toThrow(/injectWatchAll.*injection context/);
  });
});

describe('live queries', () => {
  it('re-renders an edited row and not its siblings', async () => {
    const { scope, load } = shop();
    const rendered = new Set<unknown>();
    class Row {
      row = input.required<Album>();
      album = injectModel(this.row);
      title = () => (rendered.add(this.row().id), this.album().title);
    }
    // The ahead-of-time compiler would find the signal input by itself.
    Input({ required: true, isSignal: true } as Input)(Row.prototype, 'row');
    component('{{ title() }}', Row, { selector: 'app-row' });
    class Rows {
      albums = injectWatchAll(Album, { sort: 'id' });
    }
    const [, second] = await load();
    const template = '@for (row of albums.result(); track row) {<app-row [row]="row" />}';
    const view = await mount(scope, component(template, Rows, { imports: [Row] }));
    await view.shows('EbbFlowNeap');
    await view.app.whenStable();
    rendered.clear();
    second!.title = 'Surge';
    await view.shows('EbbSurgeNeap');
    expect([...rendered]).toEqual([2]);
  });

  it('follows signals in the filter by value, and keeps the previous page meanwhile', async () => {
    const { scope, server } = shop();
    const row = signal(0);
    class View {
      albums = injectWatchAll(Album, () => ({ sort: 'id', size: 2, page: row() >> 1 }), ['title'], {
        keepPrevious: true,
      });
    }
    const view = await mount(scope, component(list, View));
    await view.shows('Ebb,Flow,/3');
    row.set(1);
    Album.peek(1, { scope })!.title = 'Surge';
    await view.shows('Surge,Flow,/3');
    await idle();
    expect(server.queries).toBe(1);
    const release = server.hold();
    row.set(2);
    await view.shows('Surge,Flow,/3…');
    release();
    await view.shows('Neap,/3');
  });

  it('shows an error, refetches, and keeps the app unstable while it loads', async () => {
    const { scope, server } = shop();
    server.failing = true;
    class View {
      albums = injectWatchAll(Album, { sort: 'id' });
    }
    const view = await mount(scope, component(list, View));
    await view.shows('/0!');
    server.failing = false;
    const release = server.hold();
    void view.instance.albums.refetch();
    const stable = view.app.whenStable().then(() => view.element.textContent);
    await view.shows('/0…!');
    release();
    expect(await stable).toBe('Ebb,Flow,Neap,/3');
  });

  it("watches one row in a component's own scope, until the component is destroyed", async () => {
    const { scope, server } = shop();
    const id = signal(0);
    class View {
      album = injectWatchOne(Album, () => (id() ? { id: id() } : skip), ['title'], { push: true });
    }
    const providers = [provideScope(() => scope)];
    const view = await mount(shop().scope, component(`{{ album.result()?.title ?? 'none' }}`, View, { providers }));
    await view.shows('none');
    id.set(2);
    await view.shows('Flow');
    expect(server.subscriptions).toBe(1);
    view.ref.destroy();
    expect(server.subscriptions).toBe(0);
  });
});

it('works with AsyncPipe and no binding', async () => {
  const { scope, load } = shop();
  const album = (await load())[0]!;
  class View {
    scope = injectScope();
    album = album;
    albums = Album.watchAll({ sort: 'id' }, ['title'], { scope });
  }
  const template = `{{ (album.changes | async)?.title }} {{ (albums | async)?.total }}`;
  const view = await mount(undefined, component(template, View, { imports: [AsyncPipe] }));
  await view.shows('Ebb 3');
  album.title = 'Surge';
  await view.shows('Surge 3');
  await Album.deleteOne(2, { scope });
  await view.shows('Surge 2');
  expect(view.instance.scope).toBe(defaultScope);
});
