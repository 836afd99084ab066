import '@angular/compiler';
import {
  Component,
  TransferState,
  inject,
  makeStateKey,
  provideZonelessChangeDetection,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import type { Scope } from '@rxrepo/data';
import { injectWatchAll, provideScope } from '@rxrepo/data/angular';
import { expect, it } from 'vitest';
import { Album, idle, shop } from './shop.js';

class Page {
  albums = injectWatchAll(Album, { sort: 'id' }, ['title']);
}
Component({ selector: 'app-page', template: '@for (album of albums.result(); track album) {{{ album.title }},}' })(
  Page,
);

function render(scope: Scope | (() => Scope), page: Type<unknown> = Page) {
  const providers = [provideZonelessChangeDetection(), provideServerRendering(), provideScope(scope)];
  return renderApplication((context) => bootstrapApplication(page, { providers }, context), {
    document: '<app-page></app-page>',
  });
}

it('renders on a server once its live queries have loaded, and from a snapshot without a fetch', async () => {
  const origin = shop();
  const release = origin.server.hold();
  const html = render(origin.scope);
  await expect.poll(() => origin.server.queries, { timeout: 15_000 }).toBe(1);
  await idle();
  release();
  expect(await html).toContain('Ebb,Flow,Neap,');

  const { scope, server } = shop();
  scope.restore(origin.scope.snapshot());
  expect(await render(scope)).toContain('Ebb,Flow,Neap,');
  expect(server.queries).toBe(0);
});

it('does not follow other clients from a server', async () => {
  class Pushed {
    albums = injectWatchAll(Album, { sort: 'id' }, ['title'], { push: true, poll: 1 });
  }
  Component({ selector: 'app-page', template: '{{ albums.total() }}/{{ albums.error() ?? "fine" }}' })(Pushed);
  const { scope, server } = shop();
  server.types.delete('subscription');
  expect(await render(scope, Pushed)).toContain('3/fine');
  expect(server.queries).toBe(1);
});

it('sends the snapshot through TransferState', async () => {
  const key = makeStateKey<string>('rxrepo');
  const html = await render(() => {
    const { scope } = shop();
    inject(TransferState).onSerialize(key, () => scope.snapshot());
    return scope;
  });
  const state = JSON.parse(/<script id="ng-state"[^>]*>(.*?)<\/script>/.exec(html)![1]!);
  const { scope, server } = shop();
  scope.restore(state[key]);
  expect(await render(scope)).toContain('Ebb,Flow,Neap,');
  expect(server.queries).toBe(0);
});
