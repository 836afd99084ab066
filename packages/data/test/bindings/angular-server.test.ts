import '@angular/compiler';
import { Component, provideZonelessChangeDetection } from '@angular/core';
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

function render(scope: Scope) {
  const providers = [provideZonelessChangeDetection(), provideServerRendering(), provideScope(scope)];
  return renderApplication((context) => bootstrapApplication(Page, { providers }, context), {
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
