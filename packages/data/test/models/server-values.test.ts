import { Scope, defineModel, t } from '@rxrepo/data';
import { expect, it } from 'vitest';
import { codes, stored } from './support.js';

const stage = t.enum(['OPEN', 'DONE']);
const Offer = defineModel('Offer', {
  id: t.int(),
  stage,
  until: t.date(),
  since: t.day(),
  price: t.decimal(),
  ratio: t.number(),
  stages: t.array(stage, { rules: { few: (stages) => stages.length < 4 } }),
  dates: t.array(t.date()),
  terms: t.array(t.object({ stage, ratio: t.number(), price: t.decimal(), note: t.string() })),
});
const row = {
  id: 1,
  stage: 'HELD',
  until: 'infinity',
  since: '-infinity',
  price: 'NaN',
  ratio: '-Infinity',
  stages: ['HELD', 'OPEN'],
  dates: ['-infinity'],
  terms: [{ stage: 'HELD', ratio: 'NaN', price: 'Infinity', note: 'a' }],
};

it('shows an unknown member, an infinity and NaN, without an edit or an issue', () => {
  const offer = stored(Offer, row);
  expect([offer.stage, offer.since, offer.price, offer.ratio]).toEqual(['HELD', '-infinity', NaN, -Infinity]);
  expect([offer.until, offer.dates]).toEqual([new Date(864e13), [new Date(-864e13)]]);
  expect(offer.terms).toEqual([{ stage: 'HELD', ratio: NaN, price: Infinity, note: 'a' }]);
  expect([offer.$state.issues, offer.$state.dirty]).toEqual([[], false]);
  expect(offer.serialize()).toEqual(row);
});

it('takes them written back as no edit', () => {
  const offer = stored(Offer, row);
  offer.assign({ stage: 'OPEN', price: 1, until: new Date(0) });
  offer.assign(offer.$state.initial);
  expect([offer.$state.issues, offer.$state.dirty]).toEqual([[], false]);
  offer.assign(row as never, { until: new Date(864e13) });
  expect([offer.$state.issues, offer.$state.dirty]).toEqual([[], false]);
});

it('carries them through a snapshot', () => {
  const [first, second] = [new Scope(), new Scope()];
  const offer = Offer.hydrate(row, { scope: first });
  second.restore(first.snapshot());
  expect(Offer.hydrate({ id: 1 }, { scope: second }).serialize()).toEqual(offer.serialize());
});

it('keeps them beside an edit, also when they move', () => {
  const offer = stored(Offer, row);
  offer.stages!.unshift('DONE');
  offer.dates!.unshift(new Date(0));
  offer.terms![0]!.note = 'b';
  expect(offer.patch()).toEqual({
    id: 1,
    stages: ['DONE', 'HELD', 'OPEN'],
    dates: ['1970-01-01T00:00:00.000+00:00', '-infinity'],
    terms: [{ ...row.terms[0], note: 'b' }],
  });
  expect(offer.$state.dirty).toBe(false);
  offer.stages!.push('DONE');
  expect(codes(offer.$state.issues)).toEqual(['stages:few']);
});

it('refuses an unknown member or NaN that is newly assigned', () => {
  const offer = stored(Offer, row);
  offer.assign({ stage: 'LOST' as never, ratio: NaN, price: Infinity });
  offer.stages!.push('HELD' as never);
  offer.resetDiff();
  expect(codes(offer.$state.issues)).toEqual(['stage:type', 'price:type', 'ratio:type', 'stages.2:type']);
  expect(codes(Offer.check({ stage: 'HELD', price: 'NaN' }))).toEqual(['stage:type', 'price:type']);
});

it('sends infinity where it is assigned or copied, and the largest Date as a date', () => {
  const sent = (until: Date | string) => new Offer({ until }).serialize()!.until;
  expect([sent('infinity'), sent(stored(Offer, row).until!)]).toEqual(['infinity', 'infinity']);
  expect(sent(new Date(864e13))).toBe('+275760-09-13T00:00:00.000+00:00');
});
