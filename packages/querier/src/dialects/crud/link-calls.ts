import { LimitError, type Dialect, type Field, type Model } from '@rxrepo/data';
import { keyText } from '../shared/keys.js';
import type { CrudConfig } from './config.js';
import { linkedRows, membersAfter, needsAllMembers, type Link } from './links.js';
import { Root } from './root.js';
import { listingOf } from './selection.js';
import { idValues, unsupported, type Server } from './server.js';
import { checkWhole, likelyCut } from './stored.js';
import { own, type Values } from './template.js';

/** One mutation that changes a relation. */
export interface LinkCall {
  readonly field: Field;
  readonly verb: 'link' | 'unlink';
  readonly config: CrudConfig.Linker;
  readonly root: Root;
  /** Its `$value`, given the row as it is stored. */
  readonly values: (stored: Dialect.Row) => Values;
  /** Whether a row shows the change, or why it cannot tell. */
  readonly isMade: (stored: Dialect.Row) => boolean | LimitError;
}

/** Throws unless a call has worked. Where the row cannot tell, only a Boolean in reply does. */
export function confirmLink({ isMade, root }: LinkCall, reply: unknown, stored: Dialect.Row): void {
  const shown = isMade(stored);
  const outcome = shown instanceof LimitError && typeof reply === 'boolean' ? reply : shown;
  if (outcome !== true) throw outcome || root.refusal(reply);
}

/** The calls that make one change to a relation that has `linkers`. */
export function linkCallsOf(server: Server, model: Model.Type, link: Link): LinkCall[] {
  const { field, removed } = link;
  const linkers = own(server.table(model).linkers, field.wire)!;
  const subject = `${model.type}.${field.name}`;
  const added = link.added.map(({ id }) => id!);
  const textOf = (row: Dialect.Row): string => keyText(field.target!, row);
  const valuesOf = (row: Dialect.Row): Values => idValues(field.target!, row, 'value');
  const has = (stored: Dialect.Row, member: Dialect.Row): boolean =>
    linkedRows(stored, field).some((other) => textOf(other) === textOf(member));
  const call = (how: keyof CrudConfig.Linkers, values: LinkCall['values'], isMade: LinkCall['isMade']): LinkCall => {
    const key = `linkers.${field.wire}.${how}`;
    const config = linkers[how];
    if (!config) throw unsupported(subject, `the server cannot ${how} a member`, key);
    const verb = how === 'remove' ? 'unlink' : 'link';
    return { field, verb, config, root: new Root(subject, key, config), values, isMade };
  };

  if (field.kind === 'one') {
    const target = link.members[0]?.id;
    if (!target && linkers.set?.clear === false) {
      throw unsupported(subject, 'the server cannot clear it', `linkers.${field.wire}.set`);
    }
    const isMade: LinkCall['isMade'] = (stored) => (target ? has(stored, target) : !linkedRows(stored, field).length);
    return [call('set', () => (target ? valuesOf(target) : { value: null }), isMade)];
  }
  if (linkers.set && needsAllMembers(link, linkers)) {
    const values = (stored: Dialect.Row): Values => {
      checkWhole(server, model, { [field.wire]: stored[field.wire] });
      return { value: membersAfter(link, stored).map((member) => valuesOf(member).value) };
    };
    const isMade = (stored: Dialect.Row): boolean =>
      added.every((member) => has(stored, member)) && !removed.some((member) => has(stored, member));
    return [call('set', values, isMade)];
  }
  const change = (how: 'add' | 'remove', member: Dialect.Row): LinkCall => {
    const isMade: LinkCall['isMade'] = (stored) => {
      if (has(stored, member)) return how === 'add';
      const need = 'only a read can show that a member was linked or unlinked';
      return likelyCut(listingOf(server, model, field), linkedRows(stored, field).length, need) ?? how === 'remove';
    };
    return call(how, () => valuesOf(member), isMade);
  };
  return [...added.map((member) => change('add', member)), ...removed.map((member) => change('remove', member))];
}
