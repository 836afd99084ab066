import type { Model } from '@rxrepo/data';
import type { HttpQuerierOptions } from './options.js';

/** What a `priority` option says about one model. */
export function priorityOf(model: Model.Type, priority: HttpQuerierOptions['priority'] = 0): number {
  if (typeof priority === 'number') return priority;
  if (typeof priority === 'function') return priority(model);
  const parent = Object.getPrototypeOf(model) as Model.Type | null;
  return priority.get(model) ?? (parent ? priorityOf(parent, priority) : 0);
}
