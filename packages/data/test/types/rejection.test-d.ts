import { defineModel, t } from '@rxrepo/data';
import { expectTypeOf, test } from 'vitest';
import { Album, Artist, Note } from './models.js';

test('a typo in a graph does not compile', () => {
  // @ts-expect-error -- no such field
  void Album.findAll({}, ['titel']);
  // @ts-expect-error -- no such field in the relation
  void Album.findAll({}, [{ artist: ['nmae'] }]);
  // @ts-expect-error -- no such relation
  void Album.findAll({}, [{ artsit: ['name'] }]);
  // @ts-expect-error -- no such relation, beside a good one
  void Album.findAll({}, [{ artist: ['name'], lable: ['name'] }]);
  // @ts-expect-error -- the same, deeper down
  void Artist.watchAll({}, [{ albums: [{ artist: ['name'], lable: ['name'] }] }]);
  // @ts-expect-error -- a scalar has no fields
  void Album.findAll({}, [{ title: ['length'] }]);
  // @ts-expect-error -- a method is no field
  void Album.findAll({}, ['save']);
  // @ts-expect-error -- nor is one of the class's own
  void Artist.findAll({}, ['shout']);
  // @ts-expect-error -- in the function form
  void Artist.findAll({}, [{ albums: () => ({ albums: ['titel'], first: 1 }) }]);
  // @ts-expect-error -- on an instance
  void new Album().save(['titel']);
  // @ts-expect-error -- on a decorated model
  void Note.findOne({ id: 'a' }, [{ parent: ['txet'] }]);
  expectTypeOf(Album.unravel(['title'])).toBeString();
});

test('a typo in a path, or a value of another type, does not compile', () => {
  // @ts-expect-error -- no such field
  void Album.findAll({ where: { titel: 'x' } });
  // @ts-expect-error -- no such field in the relation
  void Album.findAll({ where: { 'artist.nmae': 'x' } });
  // @ts-expect-error -- beside a good one
  void Album.findAll({ where: { title: 'x', yaer: 1 } });
  // @ts-expect-error -- four relations away
  void Album.findAll({ where: { 'artist.albums.artist.albums.titel': 'x' } });
  // @ts-expect-error -- a value of another type, as far away
  void Album.findAll({ where: { 'artist.albums.artist.albums.year': 'x' } });
  // @ts-expect-error -- a sort path, as far away
  void Album.findAll({ sort: [{ path: 'artist.albums.artist.nmae' }] });
  // @ts-expect-error -- an unknown operator beside a good one
  void Album.findAll({ where: { year: { gt: 1, below: 2 } } });
  // @ts-expect-error -- an unknown key of the filter
  void Album.findAll({ size: 1, wehre: {} });
  // @ts-expect-error -- inside a conjunction
  void Album.findAll({ where: { or: [{ 'artist.nmae': 'x' }] } });
  // @ts-expect-error -- a year is a number
  void Album.findAll({ where: { year: 'old' } });
  // @ts-expect-error -- no such operator
  void Album.findAll({ where: { year: { above: 1 } } });
  // @ts-expect-error -- only text can contain
  void Album.findAll({ where: { year: { contains: '9' } } });
  // @ts-expect-error -- not a member of the enum
  void Album.findAll({ where: { format: 'MC' } });
  // @ts-expect-error -- no such sort path
  void Album.findAll({ sort: 'artist.nmae' });
  // @ts-expect-error -- in an expression
  void Album.findAll({ expression: { entity: { path: 'titel', value: 1 } } });
  expectTypeOf(Album.findAll({ sort: 'artist.name' })).toBeObject();
});

test('a wrong shape or declaration does not compile', () => {
  // @ts-expect-error -- no such field
  new Album({ titel: 'x' });
  // @ts-expect-error -- a year is a number
  void new Album().assign({ year: true });
  // @ts-expect-error -- in a nested shape
  new Album({ artist: { nmae: 'x' } });
  // @ts-expect-error -- on a decorated model
  new Note({ txet: 'x' });
  // @ts-expect-error -- no such field
  void Album.findOne({ titel: 'x' });
  // @ts-expect-error -- no such field
  void new Album().clear(['titel']);
  // @ts-expect-error -- another model
  void Album.saveOne(new Artist());
  // @ts-expect-error -- the state is read-only
  new Album().$state.dirty = false;
  // @ts-expect-error -- no such identifier
  defineModel('A', { id: t.int() }, { identifier: 'code' });
  // @ts-expect-error -- a default of another type
  t.int({ default: 'one' });
  expectTypeOf(new Album({ artist: { name: 'x' }, releasedAt: '2024-01-02' })).toEqualTypeOf<Album>();
});
