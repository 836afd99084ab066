import { defineModel, t } from '@rxrepo/data';

// A small schema with one relation of each kind, for servers that are wrong on purpose.

export class Club extends defineModel('Club', {
  id: t.int(),
  name: t.string({ required: true }),
  players: t.many<Player>(() => Player, { inverse: 'club' }),
}) {}

export class Player extends defineModel('Player', {
  id: t.int(),
  name: t.string({ required: true }),
  goals: t.int(),
  active: t.boolean(),
  clubId: t.int(),
  club: t.one<Club>(() => Club, { key: 'clubId' }),
}) {}

export class Seat extends defineModel(
  'Seat',
  { stand: t.string(), number: t.int(), note: t.string() },
  { identifier: ['stand', 'number'] },
) {}

export const models = [Club, Player, Seat];

export const data = {
  Club: [{ id: 1, name: 'Rovers' }],
  Player: [
    { id: 1, name: 'Ada', goals: 9, active: true, clubId: 1 },
    { id: 2, name: 'Bo', goals: null, active: null, clubId: null },
  ],
  Seat: [{ stand: 'north', number: 1, note: null }],
};
