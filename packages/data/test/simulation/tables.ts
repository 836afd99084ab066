import type { Features } from './features.js';
import type { Row, Type } from './models.js';
import type { Random } from './random.js';
import { randomValues } from './values.js';

/** One state of the database: wire values by type and identifier. A row is replaced, and never changed. */
export type Tables = Readonly<Record<Type, Map<number, Row>>>;

const COMMON = { title: null, year: null, code: null, revision: 0 };

export const DEFAULTS: Readonly<Record<Type, Row>> = {
  Band: COMMON,
  Disc: { ...COMMON, tags: null, extra: null, released: null, sleeve: null, bandId: null },
  Note: { ...COMMON, parentId: null, quoteId: null, discId: null },
};

/** What a value is at the other end of a connection. */
export const overTheWire = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

export function randomTables(random: Random, features: Features): Tables {
  function table(type: Type, length: number, more: (id: number) => Row) {
    const rows = new Map<number, Row>();
    for (let id = 1; id <= length; id++) {
      const common = { id, title: 'abc'[(id - 1) % 3], year: random.year(), code: id < 3 ? id : null };
      rows.set(id, overTheWire({ ...DEFAULTS[type], ...common, ...more(id) }));
    }
    return rows;
  }
  return {
    Band: table('Band', 3, () => ({})),
    Disc: table('Disc', 6, () => ({ ...randomValues(random), bandId: random.pick([1, 1, 2, 3, null]) })),
    Note: table('Note', features.has('notes') ? 6 : 0, (id) => ({
      parentId: random.below(id) || null,
      quoteId: random.chance(50) ? 1 + random.below(6) : null,
      discId: random.chance(40) ? 1 + random.below(6) : null,
    })),
  };
}
