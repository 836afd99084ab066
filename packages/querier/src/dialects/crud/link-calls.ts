import type { Dialect, Field, Model } from '@rxrepo/data';
import { keyText } from '../shared/keys.js';
import { isRow } from '../shared/reply.js';
import type { CrudConfig } from './config.js';
import { Root } from './root.js';
import { listingOf } from './selection.js';
import { idValues, unsupported, type Server } from './server.js';
import { checkWhole } from './stored.js';
import { own, type Values } from './template.js';

/** One mutation that changes a relation. */
export interface LinkCall {
  readonly field: Field;
  readonly verb: 'link' | 'unlink';
  readonly config: CrudConfig.Linker;
  readonly root: Root;
  /** Its `$value`, given the row as it is stored. */
  readonly values: (stored: Dialect.Row) => Values;
  /** Whether a row shows the change, or `undefined` if its relation may be cut before that would show. */
  readonly isMade: (stored: Dialect.Row) => boolean | undefined;
}

/** The calls that make one change to a relation that has `linkers`. */
export function linkCallsOf(server: Server, model: Model.Type, link: Dialect.Write['links'][number]): LinkCall[] {
  const { field, removed } = link;
  const linkers = own(server.table(model).linkers, field.wire)!;
  const added = link.added.map(({ id }) => id!);
  const textOf = (row: Dialect.Row): string => keyText(field.target!, row);
  const valuesOf = (row: Dialect.Row): Values => idValues(field.target!, row, 'value');
  const membersIn = (stored: Dialect.Row): Dialect.Row[] => [own(stored, field.wire)].flat().filter(isRow);
  const has = (stored: Dialect.Row, member: Dialect.Row): boolean | undefined => {
    const members = membersIn(stored);
    if (members.some((other) => textOf(other) === textOf(member))) return true;
    return field.kind === 'many' && listingOf(server, model, field).mayBeCutAt(members.length) ? undefined : false;
  };
  const call = (how: keyof CrudConfig.Linkers, values: LinkCall['values'], isMade: LinkCall['isMade']): LinkCall => {
    const [key, subject] = [`linkers.${field.wire}.${how}`, `${model.type}.${field.name}`];
    const config = linkers[how];
    if (!config) throw unsupported(subject, `the server cannot ${how} a member`, key);
    const verb = how === 'remove' ? 'unlink' : 'link';
    return { field, verb, config, root: new Root(subject, key, config), values, isMade };
  };

  if (field.kind === 'one') {
    const target = link.members[0]?.id;
    const isMade: LinkCall['isMade'] = (stored) => (target ? has(stored, target) : !membersIn(stored).length);
    return [call('set', () => (target ? valuesOf(target) : { value: null }), isMade)];
  }
  if (linkers.set && ((added.length && !linkers.add) || (removed.length && !linkers.remove))) {
    const values = (stored: Dialect.Row): Values => {
      checkWhole(server, model, { [field.wire]: stored[field.wire] });
      const all = new Map([...membersIn(stored), ...added].map((member) => [textOf(member), member]));
      for (const member of removed) all.delete(textOf(member));
      return { value: [...all.values()].map((member) => valuesOf(member).value) };
    };
    const isMade = (stored: Dialect.Row): boolean =>
      added.every((member) => has(stored, member)) && !removed.some((member) => has(stored, member));
    return [call('set', values, isMade)];
  }
  const adding = (member: Dialect.Row): LinkCall =>
    call(
      'add',
      () => valuesOf(member),
      (stored) => has(stored, member),
    );
  const removing = (member: Dialect.Row): LinkCall =>
    call(
      'remove',
      () => valuesOf(member),
      (stored) => !has(stored, member),
    );
  return [...added.map(adding), ...removed.map(removing)];
}
