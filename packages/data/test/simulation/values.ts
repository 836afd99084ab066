import type { Row } from './models.js';
import type { Random } from './random.js';

/** A field whose value can also be changed in place. Each has few values, so that edits return to what was stored. */
interface MutableField {
  make(random: Random): unknown;
  change(value: any, random: Random): unknown;
}

const letter = (random: Random) => random.pick(['x', 'y', 'z']);
const letters = (random: Random) => Array.from({ length: random.below(3) }, () => letter(random));

function changeList(list: string[], random: Random) {
  const roll = list.length ? random.below(10) : 0;
  if (roll < 4) list.push(letter(random));
  else if (roll < 7) list.splice(random.below(list.length), 1);
  else if (roll < 8) list.reverse();
  else list[random.below(list.length)] = letter(random);
}

export const MUTABLE: Readonly<Record<string, MutableField>> = {
  tags: { make: letters, change: changeList },
  extra: {
    make: (random) => ({ count: random.below(2), inner: { list: letters(random) } }),
    change: (extra, random) =>
      random.chance(50) ? (extra.count = random.below(3)) : changeList(extra.inner.list, random),
  },
  released: {
    make: (random) => day(1 + random.below(4)),
    change: (date: Date, random) => date.setUTCDate(1 + random.below(4)),
  },
  sleeve: {
    make: (random) => ({ colour: letter(random), size: random.below(2) }),
    change: (sleeve, random) =>
      random.chance(50) ? (sleeve.colour = letter(random)) : (sleeve.size = random.below(3)),
  },
};

export const day = (date: number) => new Date(Date.UTC(2020, 0, date));

export function randomValues(random: Random): Row {
  return Object.fromEntries(Object.entries(MUTABLE).map(([name, field]) => [name, field.make(random)]));
}

/** A field's value as a primitive that is the same for a model, its stored values and the wire. */
export function valueOf(source: Row, field: string): unknown {
  const value = source[field];
  if (value === null || value === undefined || !(field in MUTABLE)) return value;
  if (field === 'released') return new Date(value).toISOString();
  return JSON.stringify(field === 'sleeve' ? { colour: value.colour, size: value.size } : value);
}

/** The value to assign for what `valueOf` gave. */
export function parseValue(field: string, value: any): unknown {
  if (value === null || !(field in MUTABLE)) return value;
  return field === 'released' ? new Date(value) : JSON.parse(value);
}
