import { defineModel, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Backend, stageOn } from '../live/backend.js';
import { failing, intercept, refused } from '../live/failures.js';
import { drain, offline } from '../live/link.js';
import { start } from '../live/stage.js';

class Page extends defineModel(
  'Page',
  { site: t.string({ default: () => 'main' }), slug: t.string(), body: t.string() },
  { identifier: ['site', 'slug'] },
) {}

class Tag extends defineModel('Tag', { name: t.string(), colour: t.string() }, { identifier: 'name' }) {}

let made = 0;
class Note extends defineModel('Note', { id: t.string({ default: () => `n${++made}` }), text: t.string() }) {}

describe('a create that is refused as a duplicate', () => {
  it('fails if only a part of its identifier came from a default', async () => {
    const { link, options } = stageOn(new Backend([Page], { Page: [{ site: 'main', slug: 'home', body: 'Theirs' }] }));
    const page = new Page({ slug: 'home', body: 'Mine' });
    const error = refused();
    const outcome = await intercept(link, () => page.save(undefined, options), failing(error));
    expect([outcome === error, page.$state.new, page.body]).toEqual([true, true, 'Mine']);
  });

  it('is sent under the identifier that the user types next, if the error was a plain one', async () => {
    const server = new Backend([Tag], { Tag: [{ name: 'jazz', colour: 'blue' }] });
    const { link, options } = stageOn(server);
    const tag = new Tag({ name: 'jazz' });
    await intercept(link, () => tag.save(undefined, options), failing(new Error('That name is taken.')));
    tag.assign({ name: 'bebop', colour: 'red' });
    await tag.save(undefined, options);
    const { result } = await Tag.findAll({ sort: 'name' }, undefined, server.direct());
    expect(result.map((row) => row.serialize())).toEqual([
      { name: 'bebop', colour: 'red' },
      { name: 'jazz', colour: 'blue' },
    ]);
  });
});

describe('a create that never reached the server', () => {
  it('is sent again if the server answers the look-up of a missing row with an error', async () => {
    const { link, options, hold } = stageOn(new Backend([Note]));
    const note = new Note({ text: 'a' });
    await intercept(link, () => note.save(undefined, options), failing(offline()));
    hold();
    const saved = start(note.save(undefined, options));
    for (await drain(); link.open[0]; await drain()) {
      const [call] = link.open;
      await (call.type === 'query' ? call.fail(refused('No such note.')) : call.reply());
    }
    expect(await saved).toBe(note);
  });

  it('does not take a row with other values for its own if the graph leaves those out', async () => {
    const server = new Backend([Tag], { Tag: [{ name: 'jazz', colour: 'blue' }] });
    const { link, options } = stageOn(server);
    const tag = new Tag({ name: 'jazz', colour: 'red' });
    await intercept(link, () => tag.save(['name'], options), failing(offline()));
    await tag.save(['name'], options);
    expect((await Tag.findOne({ name: 'jazz' }, undefined, server.direct()))!.colour).toBe('red');
  });
});
