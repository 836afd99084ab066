import { defineModel } from '@rxrepo/data';
import type { CrudConfig } from '../../dialects/crud/config.js';
import { isRow } from '../../dialects/shared/reply.js';
import { lowerFirst, upperFirst } from '../../dialects/shared/names.js';

import { pluralsOf } from './nouns.js';
import { commonest, mapValues, textOf, unlessEmpty } from './json.js';
import { shortened } from './shorten.js';
import { targetOf, type Draft } from './tables.js';

type Section = Record<string, unknown>;

const operations = ['list', 'count', 'find', 'create', 'update', 'delete'] as const;

/** The spelling of one of some nouns inside the name of a root field. */
function spelling(nouns: readonly string[], fields: readonly unknown[]): string | undefined {
  const texts = fields.filter((field) => typeof field === 'string');
  const found = [...nouns]
    .sort((a, b) => b.length - a.length)
    .flatMap((noun) => texts.flatMap((text) => new RegExp([...noun].join('_?'), 'i').exec(text)?.[0] ?? []))
    // `taskSearch` does not hold `tasks`.
    .filter((text) => !/[a-z][A-Z]$/.test(text));
  return found[0] && upperFirst(found[0]);
}

/** A table's `name` and `plural` where the root fields depart from the model's, and the text of each placeholder. */
function namesOf(
  { type, nouns }: Draft,
  model: CrudConfig.Model,
): { own: CrudConfig.Model; texts: [string, string][] } {
  const { entity, plural: usual } = defineModel(type.name, {});
  const fieldIn = (...keys: (typeof operations)[number][]): unknown[] =>
    keys.map((key) => (model[key] as Section | undefined)?.field);
  const name = spelling(nouns, fieldIn('create', 'update', 'delete', 'find')) ?? entity;
  const plural = spelling([...nouns, ...nouns.flatMap(pluralsOf)], fieldIn('list')) ?? usual;
  const texts: [string, string][] = [
    ['<Name>', name],
    ['<name>', lowerFirst(name)],
    ['<Names>', plural],
    ['<names>', lowerFirst(plural)],
    ['<Type>', type.name],
  ];
  return {
    own: { name: name === entity ? undefined : name, plural: plural === usual ? undefined : plural },
    texts: texts.sort((a, b) => b[1].length - a[1].length),
  };
}

/** Puts placeholders in place of a table's names, so that its operations look like those of the others. */
function generalised(value: unknown, texts: readonly [string, string][]): unknown {
  const names = texts.map(([, text]) => (/^[A-Z]/.test(text) ? text : `(?<![a-zA-Z])${text}`));
  const pattern = new RegExp(`(?:${names.join('|')})(?![a-z])`, 'g');
  const general = (text: string): string =>
    text.startsWith('$') ? text : text.replace(pattern, (found) => texts.find(([, own]) => own === found)![0]);
  const walk = (inner: unknown): unknown => {
    if (typeof inner === 'string') return general(inner);
    if (Array.isArray(inner)) return inner.map(walk);
    return isRow(inner)
      ? Object.fromEntries(Object.entries(inner).map(([key, member]) => [general(key), walk(member)]))
      : inner;
  };
  return isRow(value)
    ? mapValues(value, (inner, key) =>
        /^(takes|inputs|resend|defaults|total|more|cursor)$/.test(key) ? inner : walk(inner),
      )
    : undefined;
}

/** Moves what most models say under `key` into a shared section, if that makes the config shorter. */
function share(config: Section, models: readonly Section[], key: string): void {
  const sections = models.map((model) => model[key] as Section | undefined);
  const present = sections.filter((section) => section !== undefined);
  const keys = [...new Set(present.flatMap((section) => Object.keys(section)))];
  const shared = mapValues(Object.fromEntries(keys.map((name) => [name, name])), (name) => {
    const values = present.map((section) => section[name]);
    const common = commonest(values, Math.min(2, models.length));
    // A direction may be `false`, so it cannot be removed with that.
    const isRemovable = !/^(asc|desc)$/.test(name) || values.every((value) => value !== undefined);
    const [having, lacking] = [textOf(common), ''].map(
      (text) => values.filter((value) => textOf(value) === text).length,
    );
    return isRemovable && having! > lacking! ? common : undefined;
  });
  const overrides = sections.map((section) => {
    if (!section) return false;
    const changed = mapValues(section, (value, name) => (textOf(value) === textOf(shared[name]) ? undefined : value));
    return unlessEmpty({
      ...changed,
      ...mapValues(shared, (_, name) => (section[name] === undefined ? false : undefined)),
    });
  });
  const length = (all: readonly unknown[]): number =>
    all.reduce<number>((sum, one) => sum + (one === undefined ? 0 : textOf(one).length + 12), 0);
  if (!unlessEmpty(shared) || (models.length > 1 && length([shared, ...overrides]) >= length(sections))) return;
  config[key] = shared;
  models.forEach((model, at) => (model[key] = overrides[at]));
}

/** Gives the sets of operators names, so that each is written once, and spells each operator once. */
function shareOperators(models: readonly Section[]): Pick<CrudConfig.Where, 'operators' | 'groups'> {
  const wheres = models.map((model) => model.where as CrudConfig.Where | undefined);
  const sets = wheres.flatMap((where) => Object.values(where?.fields ?? {})).filter(isRow) as Section[];
  const names = [...new Set(sets.flatMap((set) => Object.keys(set)))];
  const operators = Object.fromEntries(names.map((name) => [name, commonest(sets.map((set) => set[name]))]));
  const groups = new Map<string, { name: string; set: unknown }>();
  wheres.forEach((where, at) => {
    if (!where) return;
    const fields = mapValues(where.fields, (own) => {
      if (!isRow(own)) return own;
      const isUsual = Object.entries(own).every(([name, template]) => textOf(template) === textOf(operators[name]));
      const set = isUsual ? Object.keys(own) : own;
      if (textOf(set).length < 20 || sets.filter((other) => textOf(other) === textOf(own)).length < 2) return set;
      const stem = /like|contains/i.test(Object.keys(own).join())
        ? 'text'
        : 'gt' in own || 'gte' in own
          ? 'ordered'
          : 'exact';
      const rivals = [...groups.values()].filter(({ name }) => name.replace(/\d+$/, '') === stem).length;
      if (!groups.has(textOf(set))) groups.set(textOf(set), { name: rivals ? `${stem}${rivals + 1}` : stem, set });
      return groups.get(textOf(set))!.name;
    });
    models[at]!.where = { ...where, fields };
  });
  const named = Object.fromEntries([...groups.values()].map(({ name, set }) => [name, set]));
  return { operators: unlessEmpty(operators), groups: unlessEmpty(named) } as CrudConfig.Where;
}

/** Moves the commonest way to write a `one`, and a `many`, that has no key column into `links`. */
function shareLinks(tables: readonly Draft[], models: readonly Section[]): Section | undefined {
  const links = (['one', 'many'] as const).map((kind) => {
    const places = tables.flatMap(({ relations }, at) =>
      relations.flatMap(({ field, key, kind: own }) =>
        own === kind && !key ? { inputs: models[at]!.inputs as Section | undefined, name: field.name } : [],
      ),
    );
    const usual = commonest(places.map(({ inputs, name }) => inputs?.[name]).filter(isRow), 2);
    for (const { inputs, name } of places) if (usual && textOf(inputs?.[name]) === textOf(usual)) delete inputs![name];
    return [kind, usual] as const;
  });
  for (const model of models) model.inputs = unlessEmpty(model.inputs as Section | undefined);
  return unlessEmpty(Object.fromEntries(links));
}

/** One config for all tables, in which what they have in common is said once. */
export function compact(sections: ReadonlyMap<Draft, CrudConfig.Model>): CrudConfig {
  const tables = [...sections.keys()];
  const names = new Map(tables.map((table) => [table, namesOf(table, sections.get(table)!)]));
  const models = tables.map((table): Section => {
    const model = shortened(table, sections.get(table)!);
    const { own, texts } = names.get(table)!;
    const relations = mapValues(model.relations, (members, name) =>
      generalised(members, names.get(targetOf(table.relations.find(({ field }) => field.name === name)!))!.texts),
    );
    const general = Object.fromEntries(operations.map((key) => [key, generalised(model[key], texts)]));
    return JSON.parse(textOf({ ...own, ...model, ...general, relations })) as Section;
  });

  const config: Section = {};
  const operators = shareOperators(models);
  for (const key of [...operations, 'where', 'sort']) share(config, models, key);
  if (operators.operators) {
    // The operators are shared even where nothing else is, so a table without a filter must say so.
    if (!config.where) for (const model of models) model.where ??= false;
    config.where = { ...operators, ...(config.where as Section) };
  }
  const members = commonest(models.flatMap((model) => Object.values(model.relations as Section)));
  config.members = unlessEmpty(members as Section | undefined);
  config.links = shareLinks(tables, models);
  config.missing = commonest(models.map((model) => model.missing));
  models.forEach((model, at) => {
    model.relations = unlessEmpty(
      mapValues(model.relations as Section, (own) => (textOf(own) === textOf(members) ? undefined : own)),
    );
    if (textOf(model.missing) === textOf(config.missing)) model.missing = undefined;
    // Without a list, a filter and a sort are never used.
    for (const key of ['where', 'sort'])
      if (model[key] === false && !sections.get(tables[at]!)!.list) model[key] = undefined;
  });
  config.models = unlessEmpty(
    mapValues(Object.fromEntries(tables.map(({ type }, at) => [type.name, models[at]!])), unlessEmpty),
  );
  return JSON.parse(textOf(config)) as CrudConfig;
}
