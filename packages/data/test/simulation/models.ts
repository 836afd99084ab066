import { defineModel, t } from '@rxrepo/data';

export class Band extends defineModel('Band', {
  id: t.int(),
  title: t.string(),
  year: t.int(),
  discs: t.many<Disc>(() => Disc, { inverse: 'band' }),
}) {}

export class Disc extends defineModel('Disc', {
  id: t.int(),
  title: t.string(),
  year: t.int(),
  bandId: t.int(),
  band: t.one<Band>(() => Band, { key: 'bandId' }),
}) {}

/** The simulation picks fields and graphs at random, so it works without their types. */
export type Row = any;
export type Class = any;

export const classes: Class[] = [Band, Disc];
