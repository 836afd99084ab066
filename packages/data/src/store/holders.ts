import type { FieldInfo } from '../fields/field-info.js';
import { toStored } from './draft.js';

/** How many comparisons the search for moved elements may take. Past that, the elements are made anew. */
const EFFORT = 10_000;

/**
 * For each element of a stored list, the value of a draft that may go on to show it. Someone may hold that value, so it
 * must not turn into its neighbour: it stays with an element that it equals, or in its place if nothing has moved.
 */
export function holdersOf(element: FieldInfo, values: readonly unknown[], stored: readonly unknown[]): unknown[] {
  if (element.linked || !values.some((value) => typeof value === 'object')) return [];
  const shows = (value: unknown, item: unknown): boolean => toStored(element, value, item) === item;
  const holders = stored.map((item, index) => (shows(values[index], item) ? values[index] : undefined));
  const free = values.filter((_, index) => holders[index] === undefined);
  let [effort, moved, anchor] = [EFFORT, false, 0];
  stored.forEach((item, index) => {
    if (holders[index] !== undefined) return void (anchor = index);
    const found = free.findIndex((value) => --effort < 0 || shows(value, item));
    if (found < 0 || effort < 0) return;
    [holders[index]] = free.splice(found, 1);
    moved = true;
  });
  const steady = moved ? 0 : values.length === stored.length ? Infinity : anchor;
  return holders.map((holder, index) => holder ?? (index < steady ? values[index] : undefined));
}
