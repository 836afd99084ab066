import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { build, type Plugin } from 'esbuild';
import { compile } from 'svelte/compiler';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { builtinEnvironments } from 'vitest/runtime';
import { Album, idle, shop, type, until } from './shop.js';

const components: Record<string, string> = {
  Row: `<script>
      let { row, rendered } = $props();
      const album = $derived(row.changes);
    </script>
    {(rendered.add($album.id), $album.title)}`,
  List: `<script>
      import Row from 'Row.svelte';
      let { albums, rendered } = $props();
    </script>
    {#if $albums.loading}…{/if}{#each $albums.result as row (row.$state.uid)}<Row {row} {rendered} />{/each}`,
  Titles: `<script>let { albums } = $props();</script>
    {$albums.result.map((album) => album.title).join()}`,
  Form: `<script>
      let { model } = $props();
      const album = $derived(model.watch(['title', { artist: ['name'] }]));
      const changes = $derived(model.changes);
    </script>
    <input bind:value={() => $album.title, (title) => (model.title = title)} />{$album.artist.name} {$changes.$state.dirty}`,
};

const resolveDir = join(dirname(createRequire(import.meta.filename).resolve('svelte/package.json')), '..');

/** Compiles the components, and loads them together with some of Svelte's own exports. */
async function compiled(generate: 'client' | 'server', runtime: string) {
  const svelte: Plugin = {
    name: 'svelte',
    setup(bundler) {
      bundler.onResolve({ filter: /^\w+\.svelte$/ }, ({ path }) => ({ path, namespace: 'svelte' }));
      bundler.onLoad({ filter: /./, namespace: 'svelte' }, ({ path }) => ({
        contents: compile(components[path.replace('.svelte', '')]!, { filename: path, runes: true, generate }).js.code,
        resolveDir,
      }));
    },
  };
  const exports = Object.keys(components).map((name) => `export { default as ${name} } from '${name}.svelte';`);
  const { outputFiles } = await build({
    stdin: { contents: runtime + exports.join(''), resolveDir },
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'bundle',
    platform: generate === 'client' ? 'browser' : 'node',
    conditions: ['production'],
    plugins: [svelte],
  });
  return () => runInThisContext(`(() => { ${outputFiles[0]!.text}; return bundle; })()`);
}

let bundle: any;
let ssr: any;

beforeAll(async () => {
  ssr = (await compiled('server', `export { render } from 'svelte/server';`))();
  const client = await compiled('client', `export { mount, unmount } from 'svelte';`);
  // esbuild does not run under jsdom's globals, so they come after it.
  const dom = await builtinEnvironments.jsdom.setup(globalThis, {});
  bundle = client();
  return () => dom.teardown(globalThis);
});

function mount(name: string, props: object) {
  const target = document.createElement('div');
  const component = bundle.mount(bundle[name], { target, props });
  let unmounted: Promise<void> | undefined;
  const unmount = () => (unmounted ??= bundle.unmount(component));
  onTestFinished(unmount);
  return { target, unmount, shows: (text: string) => until(() => expect(target.textContent).toBe(text)) };
}

it('takes a live query as a store, until the component is unmounted', async () => {
  const { scope, server } = shop();
  const view = mount('Titles', { albums: Album.watchAll({ sort: 'id' }, ['title'], { scope, push: true }) });
  await view.shows('Ebb,Flow,Neap');
  Album.peek(1, { scope })!.title = 'Surge';
  await view.shows('Surge,Flow,Neap');
  await Album.deleteOne(2, { scope });
  await view.shows('Surge,Neap');
  expect(server.subscriptions).toBe(1);
  await view.unmount();
  expect(server.subscriptions).toBe(0);
});

it('re-renders an edited row and not its siblings', async () => {
  const { scope } = shop();
  const rendered = new Set();
  const view = mount('List', { albums: Album.watchAll({ sort: 'id' }, ['title'], { scope }), rendered });
  expect(view.target.textContent).toBe('…');
  await view.shows('EbbFlowNeap');
  rendered.clear();
  Album.peek(2, { scope })!.title = 'Surge';
  await view.shows('EbbSurgeNeap');
  expect([...rendered]).toEqual([2]);
});

it('takes a model and a graph of it as stores, and binds a field', async () => {
  const model = (await shop().load())[0]!;
  const view = mount('Form', { model });
  await view.shows('Tides false');
  const input = view.target.querySelector('input')!;
  type(input, 'Surge');
  expect(model.title).toBe('Surge');
  model.artist!.name = 'Waves';
  await view.shows('Waves true');
  await model.revert();
  await view.shows('Waves false');
  expect(input.value).toBe('Ebb');
});

it('renders on a server what the scope has loaded', async () => {
  const { scope, server, load } = shop();
  const loaded = await load();
  const albums = Album.watchAll({ sort: 'id' }, ['title'], { scope, maxAge: Infinity });
  expect(ssr.render(ssr.Titles, { props: { albums } }).body).toContain(loaded.map(({ title }) => title).join());
  await idle();
  expect(server.queries).toBe(1);
});
