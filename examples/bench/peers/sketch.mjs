// What a schema-driven design can attain without generated code. Not a library: it has no
// validation, partial selections, batching or rollback, and a change does not notify parents.
//
// Default: eager Dates, WeakRefs with an amortized sweep. Each variant changes one thing:
//   lazy (Date decoded on first read), unswept (WeakRefs, never cleaned up),
//   registry (FinalizationRegistry), strong (plain Map).
import { BehaviorSubject } from 'rxjs';

class SweptMap {
  refs = new Map();
  sweepAt = 1024;
  get(id) {
    return this.refs.get(id)?.deref();
  }
  set(id, record) {
    if (this.refs.size >= this.sweepAt) {
      for (const [key, ref] of this.refs) if (!ref.deref()) this.refs.delete(key);
      this.sweepAt = Math.max(1024, this.refs.size * 2);
    }
    this.refs.set(id, new WeakRef(record));
  }
}

class UnsweptMap extends SweptMap {
  sweepAt = Infinity;
}

class FinalizedMap {
  refs = new Map();
  registry = new FinalizationRegistry((id) => this.get(id) ?? this.refs.delete(id));
  get(id) {
    return this.refs.get(id)?.deref();
  }
  set(id, record) {
    this.refs.set(id, new WeakRef(record));
    this.registry.register(record, id);
  }
}

/** The state of one identity. Models read through it. */
class SharedRecord {
  subject = undefined;
  lists = undefined;
  constructor(type) {
    this.values = new Array(type.slots);
    this.model = new type.Model(this);
  }
  get changes() {
    return (this.subject ??= new BehaviorSubject(this.model));
  }
  notify() {
    this.subject?.next(this.model);
    this.lists?.forEach((emit) => emit());
  }
}

const SCALAR = 0;
const DATE = 1;
const LAZY_DATE = 2;
const RELATION = 3;

/** `spec` maps a field name to SCALAR, DATE, LAZY_DATE or another type. */
function defineType(typename, spec) {
  class Model {
    constructor(record) {
      this.record = record;
    }
  }
  Model.prototype.__typename = typename;
  let slots = 0;
  const fields = Object.entries(spec).map(([name, kindOrType]) => {
    const target = typeof kindOrType === 'object' ? kindOrType : undefined;
    const kind = target ? RELATION : kindOrType;
    const slot = slots;
    slots += kind === LAZY_DATE ? 2 : 1; // the raw string, then its Date
    function read() {
      return this.record.values[slot];
    }
    function readLazyDate() {
      const { values } = this.record;
      return (values[slot + 1] ??= new Date(values[slot]));
    }
    Object.defineProperty(Model.prototype, name, { get: kind === LAZY_DATE ? readLazyDate : read });
    return { name, kind, slot, target };
  });
  return { typename, Model, fields, slots };
}

const Artist = defineType('Artist', { id: SCALAR, name: SCALAR });
const Album = defineType('Album', { id: SCALAR, title: SCALAR, artist: Artist });
const defineTrack = (releasedAt) =>
  defineType('Track', {
    id: SCALAR,
    name: SCALAR,
    composer: SCALAR,
    milliseconds: SCALAR,
    unitPrice: SCALAR,
    releasedAt,
    album: Album,
  });
const EagerTrack = defineTrack(DATE);
const LazyTrack = defineTrack(LAZY_DATE);

function merge(maps, type, json) {
  const map = maps[type.typename];
  let record = map.get(json.id);
  if (!record) map.set(json.id, (record = new SharedRecord(type)));
  const { values } = record;
  let changed = false;
  for (const { name, kind, slot, target } of type.fields) {
    let value = json[name];
    if (value === undefined) continue;
    if (value !== null && kind === RELATION) value = merge(maps, target, value);
    if (value !== null && kind === DATE) {
      const time = Date.parse(value);
      value = values[slot]?.getTime() === time ? values[slot] : new Date(time);
    }
    if (values[slot] === value) continue;
    values[slot] = value;
    if (kind === LAZY_DATE) values[slot + 1] = undefined;
    changed = true;
  }
  if (changed) record.notify();
  return record.model;
}

export function create(variant) {
  const IdentityMap = { unswept: UnsweptMap, registry: FinalizedMap, strong: Map }[variant] ?? SweptMap;
  const Track = variant === 'lazy' ? LazyTrack : EagerTrack;
  const maps = { Artist: new IdentityMap(), Album: new IdentityMap(), Track: new IdentityMap() };
  return {
    decodesDates: true,
    load: (text) => JSON.parse(text).data.tracks.map((json) => merge(maps, Track, json)),
    rename: (id, name) => merge(maps, Track, { id, name }),
    watchTrack(id, listener) {
      const subscription = maps.Track.get(id).changes.subscribe(listener);
      return () => subscription.unsubscribe();
    },
    watchList(rows, listener) {
      const subject = new BehaviorSubject(rows);
      const emit = () => subject.next(rows.slice()); // a fresh array, so that === sees the change
      for (const { record } of rows) (record.lists ??= new Set()).add(emit);
      subject.subscribe(listener);
      return () => rows.forEach(({ record }) => record.lists.delete(emit));
    },
  };
}
