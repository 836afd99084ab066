import type { Dialect } from '@rxrepo/data';
import { totalOrder } from '../shared/keys.js';
import { isRow } from '../shared/reply.js';
import { unsupported, type Table } from './server.js';
import { Collision, fieldNames, fill, merge, own, uses, type Values } from './template.js';

type Order = Dialect.FindAll['order'][number];

/** One sort key, or `undefined` if the server lacks it. */
function keyOf({ sort }: Table, { path, dir }: Order, rank: Values): unknown {
  const wires = path.map(({ wire }) => wire);
  const dotted = wires.join('.');
  const name = own(sort?.names, dotted);
  if (!sort || (name === undefined && sort.fields && !sort.fields.includes(dotted))) return undefined;
  const direction = sort[dir] ?? dir.toUpperCase();
  const names = typeof name === 'string' ? { field: name, Field: name, FIELD: name } : fieldNames(wires.at(-1)!);
  const template = isRow(name) ? name[dir] : sort.key;
  const key = fill(template, { ...rank, dir: direction }, { ...names, dir: String(direction) });
  if (name !== undefined) return key;
  return wires.slice(0, -1).reduceRight((inner, wire) => fill(sort.one, { sort: inner }, fieldNames(wire)), key);
}

/** `$sort` for some keys, with the identifier as the last where the server can take it. */
export function sortOf(table: Table, order: readonly Order[]): unknown {
  const { model, sort, list } = table;
  const combine = sort?.combine;
  // Without a rank, an object's keys reach a resolver in the order of the schema.
  const takesSeveral = combine && (combine !== 'object' || uses(sort.key, 'priority') || uses(sort.key, 'index'));
  const breaksTies = uses(list?.args, 'sort') && (takesSeveral || !order.length);
  const ties = breaksTies ? totalOrder(model, order).slice(order.length) : [];
  const all = [...order, ...ties.filter((key) => keyOf(table, key, { index: 0, priority: 1 }) !== undefined)];
  const used = takesSeveral ? all : all.slice(0, Math.max(order.length, 1));
  const keys = used.map((each, index) => {
    const key = keyOf(table, each, { index, priority: used.length - index });
    if (key !== undefined) return key;
    const subject = `${model.type}.${each.path.map(({ name }) => name).join('.')}`;
    const isListed = !sort?.fields || sort.fields.includes(each.path.map(({ wire }) => wire).join('.'));
    const lacking = !sort ? 'sort' : each.path.length > 1 && isListed ? 'sort.one' : 'sort.fields';
    throw unsupported(subject, 'the server cannot sort by it', lacking);
  });
  if (!keys.length) return uses(list?.args, 'sort') ? fill(sort?.default, {}) : undefined;
  if (keys.length > 1 && !takesSeveral) throw unsupported(model.type, 'the server sorts by one key', 'sort.combine');
  if (combine === 'list') return keys;
  if (combine === 'comma' || combine === 'space') return (keys as string[]).join(combine === 'comma' ? ',' : ' ');
  try {
    return keys.reduce((left, right) => merge(left as Dialect.Row, right as Dialect.Row));
  } catch (error) {
    if (!(error instanceof Collision)) throw error;
    throw unsupported(model.type, `two sort keys would both be "${error.message}"`, 'sort.combine');
  }
}
