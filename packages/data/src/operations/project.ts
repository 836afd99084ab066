import { entry, isList, isObject, type Plain } from '../fields/plain.js';
import type { Plan } from '../query/plan.js';
import { demote, fork } from '../store/binding.js';
import { toStored, view } from '../store/draft.js';
import { place } from '../store/edits.js';
import { Intake } from '../store/intake.js';
import { ownOf } from '../store/local.js';
import { RECORD, type Instance, type SharedRecord } from '../store/record.js';
import { Settlement } from '../store/settlement.js';
import type { Store } from '../store/store.js';

/** Puts what was loaded with arguments on forks, since it is only part of the truth. It reuses its forks. */
export class Projection {
  private readonly forks = new Map<Plan, WeakMap<SharedRecord, Instance>>();

  constructor(private readonly store: Store) {}

  /** The instance that shows a row under a plan. Call it inside a batch, once the row is entered. */
  show(plan: Plan, model: Instance, row: Plain): Instance {
    if (!plan.partial) return model;
    const forks = entry(this.forks, plan, () => new WeakMap<SharedRecord, Instance>());
    return this.onto(
      entry(forks, model[RECORD], () => fork(model)),
      plan,
      row,
    );
  }

  /** Shows a row on the caller's own instance, which must then stop being the one that queries return. */
  into(model: Instance, plan: Plan, row: Plain): void {
    demote(new Settlement(this.store, this.store.tick()), model);
    this.onto(model, plan, row);
  }

  private onto(model: Instance, plan: Plan, row: Plain): Instance {
    const intake = new Intake(this.store, 0, { dry: true });
    for (const { field, args, plan: inner } of plan.nodes) {
      const wire = row[field.wire];
      const own = ownOf(model, field);
      if (!(args ?? inner?.partial) || wire === undefined || own?.edit) continue;
      const member = (item: unknown): Instance | null => {
        const record = isObject(item)
          ? this.store.shelf(field.table!).get(intake.keyOf(field.table!, item))
          : undefined;
        return record ? this.show(inner!, record.model, item as Plain) : null;
      };
      const value = !field.linked
        ? view(field, intake.value(field, inner, wire))
        : isList(wire)
          ? wire.map(member).filter(Boolean)
          : member(wire);
      if (!own?.overlay || toStored(field, value, own.stored) !== own.stored)
        place(model, field, value, args ? 'partial' : 'local');
    }
    return model;
  }
}
