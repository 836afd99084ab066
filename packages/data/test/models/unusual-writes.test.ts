import { defineModel, t } from '@rxrepo/data';
import { describe, expect, it } from 'vitest';
import { Backend, stageOn } from '../live/backend.js';
import { altering, intercept, losing, timedOut } from '../live/failures.js';
import { drain } from '../live/link.js';
import { Album, Artist, stage, start } from '../live/stage.js';

describe('a batch of updates', () => {
  it('leaves each instance on its row if the server answers in another order', async () => {
    const { link, album } = stage();
    const [dawn, noon] = [await album(1), await album(2)];
    dawn.year = 1971;
    noon.year = 1981;
    await intercept(
      link,
      () => Album.saveAll([noon, dawn]),
      altering((rows) => rows.reverse()),
    );
    expect([dawn, noon].map(({ id, title, year }) => [id, title, year])).toEqual([
      [1, 'Dawn', 1971],
      [2, 'Noon', 1981],
    ]);
  });
});

describe('while a save that timed out may still commit', () => {
  class Team extends defineModel('Team', { id: t.int() }) {}
  class Player extends defineModel('Player', { id: t.int(), team: t.one(() => Team) }) {}

  it('a return to the old target of a `one` without a key is sent', async () => {
    const server = new Backend([Player], { Team: [{ id: 1 }, { id: 2 }], Player: [{ id: 1, team: { id: 1 } }] });
    const { link, options } = stageOn(server);
    const [first, second] = (await Team.findAll({ sort: 'id' }, undefined, options)).result;
    const player = (await Player.findOne({ id: 1 }, [{ team: ['id'] }], options))!;
    player.team = second!;
    await intercept(link, () => player.save(), losing(timedOut()));
    player.team = first!;
    await player.save();
    expect((await Player.findOne({ id: 1 }, [{ team: ['id'] }], server.direct()))!.team!.id).toBe(1);
  });

  it('a member that is put back into its `many` is sent', async () => {
    const { link, options, stored } = stage();
    const ada = (await Artist.findOne({ id: 1 }, [{ albums: ['title', 'artistId'] }], options))!;
    const noon = ada.albums.pop()!;
    await intercept(link, () => ada.save(), losing(timedOut()));
    ada.albums.push(noon);
    await ada.save();
    expect((await stored(2))!.artistId).toBe(1);
  });
});

describe('a before hook', () => {
  it('can start the save of another row that links to its new model', async () => {
    let logged: Promise<unknown> | undefined;
    class Post extends defineModel('Post', { id: t.int(), title: t.string() }) {
      override beforeCreate() {
        logged = start(new Log({ post: this }).save(undefined, options));
      }
    }
    class Log extends defineModel('Log', {
      id: t.int(),
      postId: t.int(),
      post: t.one(() => Post, { key: 'postId' }),
    }) {}
    const { options } = stageOn(new Backend([Log]));
    const post = await new Post({ title: 'a' }).save(undefined, options);
    expect(await logged).toMatchObject({ postId: post.id });
  });
});

describe('writes to one identifier', () => {
  it('go in turn if a before hook gives the identifier', async () => {
    let release!: () => void;
    class Slot extends defineModel('Slot', { id: t.int(), text: t.string() }) {
      override async beforeCreate() {
        await new Promise<void>((resolve) => (release = resolve));
        this.id = 1;
      }
    }
    const { link, options, hold } = stageOn(new Backend([Slot], { Slot: [{ id: 1 }] }));
    hold();
    void start(new Slot({ text: 'a' }).save(undefined, options));
    void start(Slot.deleteOne(1, options));
    await drain();
    release();
    await drain();
    expect(link.open.length).toBe(1);
  });
});

describe('a row that the server renamed', () => {
  it('leaves the loaded `many` of its parent when it is deleted', async () => {
    class Box extends defineModel('Box', { id: t.int(), items: t.many<Item>(() => Item) }) {}
    class Item extends defineModel('Item', { id: t.int(), text: t.string() }) {}
    const server = new Backend([Box], {
      Item: [{ id: 1 }, { id: 2 }, { id: 9 }],
      Box: [{ id: 1, items: [{ id: 1 }, { id: 2 }] }],
    });
    const { link, options } = stageOn(server);
    const box = (await Box.findOne({ id: 1 }, [{ items: ['text'] }], options))!;
    const [first, second] = box.items;
    await first!.delete();
    second!.text = 'x';
    await intercept(
      link,
      () => second!.save(),
      altering((row) => (row.id = 9)),
    );
    await second!.delete();
    expect(box.items.length).toBe(0);
  });
});
