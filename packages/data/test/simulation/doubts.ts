import type { Scope } from '@rxrepo/data';
import type { Call } from '../live/link.js';
import { nameOf, type Row } from './models.js';
import { writesOf } from './protocol.js';
import { valueOf } from './values.js';
import type { World } from './world.js';

export interface Doubt {
  /** The stored value when the write failed. */
  readonly old: unknown;
  /** Whether it outlasts a read of that value, because the write may still be running. */
  readonly lasting: boolean;
}

/**
 * The fields in which a return to the old value must count as an edit, after an update of unknown outcome. Wherever the
 * library is free to end a doubt, it ends here.
 */
export class Doubts {
  private readonly open = new Map<string, Doubt>();

  constructor(
    private readonly world: World,
    private readonly scope: Scope,
  ) {}

  /** The doubt that makes a value an edit, if there is one. */
  about(row: Row, field: string, value: unknown) {
    const doubt = this.open.get(`${nameOf(row)}.${field}`);
    return doubt?.old === value && valueOf(row.$state.initial, field) === value ? doubt : undefined;
  }

  /** Call it before the client learns of the failure. */
  failed(call: Call, timedOut: boolean) {
    for (const { type, id, data, creates } of writesOf(call)) {
      const stored = !creates && this.world.models[type].peek(id, { scope: this.scope })?.$state.initial;
      // A read can also tell a foreign key through either of its relations, so keys are left out.
      for (const field of stored ? Object.keys(data).filter((name) => !name.endsWith('Id')) : []) {
        const [key, old] = [`${type}#${id}.${field}`, valueOf(stored, field)];
        if (old === undefined || old === valueOf(data, field)) this.open.delete(key);
        else this.open.set(key, { old, lasting: timedOut });
      }
    }
  }

  answered(call: Call) {
    const receipt = this.open.size && this.world.server.receipts.get(call);
    if (!receipt) return;
    for (const { type, id, data } of writesOf(call)) {
      for (const field of Object.keys(data)) this.open.delete(`${type}#${id}.${field}`);
    }
    for (const { type, id, fields } of receipt.shown) {
      for (const field of Object.keys(fields)) {
        const key = `${type}#${id}.${field}`;
        const doubt = this.open.get(key);
        if (doubt && !(doubt.lasting && valueOf(fields, field) === doubt.old)) this.open.delete(key);
      }
    }
  }
}
