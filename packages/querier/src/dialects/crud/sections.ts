import { isRow } from '../shared/reply.js';
import { checkShape, wrong } from './check.js';
import type { CrudConfig } from './config.js';
import { own, uses } from './template.js';

/** The config of one model, with its overrides applied. */
export interface Sections extends Pick<CrudConfig.Model, 'name' | 'plural' | 'relations' | 'inputs' | 'linkers'> {
  readonly list?: CrudConfig.List;
  readonly count?: CrudConfig.Count;
  readonly find?: CrudConfig.Find;
  readonly create?: CrudConfig.Create;
  readonly update?: CrudConfig.Update;
  readonly delete?: CrudConfig.Delete;
  readonly where?: CrudConfig.Where;
  readonly sort?: CrudConfig.Sort;
  readonly links?: CrudConfig.Links;
  readonly members?: CrudConfig.Members;
  readonly missing?: CrudConfig.Missing | false;
}

const OPERATIONS = ['list', 'count', 'find', 'create', 'update', 'delete'] as const;

function override(shared: unknown, mine: unknown): object | undefined {
  if (mine === false || !(isRow(shared) || isRow(mine))) return undefined;
  const entries = [shared, mine].flatMap((part) => Object.entries(isRow(part) ? part : {}));
  const given = new Map(entries.filter(([, value]) => value !== undefined));
  // A direction may be the value `false`, as for an argument `reverse`.
  return Object.fromEntries([...given].filter(([key, value]) => value !== false || key === 'asc' || key === 'desc'));
}

/** The config of the model with some `type`, or the shared one. */
function sectionsOf(config: CrudConfig, type = ''): Sections {
  const model = own(config.models, type) ?? {};
  const merged = [...OPERATIONS, 'where', 'sort', 'links'] as const;
  return {
    ...model,
    ...Object.fromEntries(merged.map((key) => [key, override(config[key], model[key])])),
    members: (model.members ?? config.members) || undefined,
    missing: model.missing ?? config.missing,
  } as Sections;
}

function checkPaging(key: string, { args, cursor }: CrudConfig.Members = {}): void {
  const positions = ['offset', 'page', 'page0', 'page1', 'page01'].filter((name) => uses(args, name));
  if (positions.length > 1) throw wrong(`${key}.args`, `must use only one of $${positions.join(' and $')}.`);
  if (uses(args, 'after') && cursor === undefined) throw wrong(`${key}.cursor`, 'is missing, but args use $after.');
}

function checkOperators(key: string, operators: unknown): void {
  for (const [name, spelling] of Object.entries(isRow(operators) ? operators : {})) {
    const needsValue = typeof spelling === 'object' && name !== 'isNull' && name !== 'notNull';
    if (needsValue && !uses(spelling, 'value')) throw wrong(`${key}.${name}`, 'must use $value.');
  }
}

function checkWhere(key: string, where: CrudConfig.Where): void {
  if (where.test !== undefined && !uses(where.test, 'value')) throw wrong(`${key}.test`, 'must use $value.');
  checkOperators(`${key}.operators`, where.operators);
  for (const [name, operators] of Object.entries(where.groups ?? {}))
    checkOperators(`${key}.groups.${name}`, operators);
  for (const [name, operators] of Object.entries(where.fields ?? {})) {
    checkOperators(`${key}.fields.${name}`, operators);
    if (typeof operators === 'string' && !own(where.groups, operators)) {
      throw wrong(`${key}.fields.${name}`, `names the group "${operators}", which where.groups lacks.`);
    }
  }
  for (const name of ['and', 'or'] as const) {
    const template = where[name];
    if (template === undefined || typeof template === 'string' || uses(template, 'conditions')) continue;
    if (!uses(template, 'first') || !uses(template, 'rest')) {
      throw wrong(`${key}.${name}`, 'must be a key, or use $conditions, or $first and $rest.');
    }
  }
  for (const name of ['not', 'one', 'some', 'none'] as const) {
    const template = where[name];
    if (template === undefined || (name === 'not' && typeof template === 'string')) continue;
    if (!uses(template, 'where')) throw wrong(`${key}.${name}`, 'must use $where.');
  }
}

function checkInputs(key: string, inputs: object | undefined): void {
  for (const [name, input] of Object.entries((inputs ?? {}) as CrudConfig.Inputs)) {
    if (typeof input !== 'object') continue;
    for (const part of ['set', 'add', 'remove'] as const) {
      if (input[part] && !uses(input[part], 'value')) throw wrong(`${key}.${name}.${part}`, 'must use $value.');
    }
    if (input.each !== undefined && !uses(input.each, 'id')) throw wrong(`${key}.${name}.each`, 'must use $id.');
  }
}

/**
 * Refuses sections whose keys do not fit together.
 *
 * @param prefix - What comes before a key in a message.
 */
function checkSections(sections: Sections, prefix: string): void {
  for (const name of OPERATIONS) {
    if (sections[name] && !sections[name].field) throw wrong(`${prefix}${name}.field`, 'is missing.');
  }
  for (const name of ['update', 'delete'] as const) {
    if (sections[name] && !uses(sections[name].args, 'id')) {
      throw wrong(`${prefix}${name}.args`, 'must use $id, or it could reach other rows.');
    }
  }
  const { list, find, where, sort } = sections;
  if (find && !uses(find.args, 'id') && !uses(find.args, 'by')) throw wrong(`${prefix}find.args`, 'must use $id.');
  if (sort && sort.key === undefined && !sort.names) throw wrong(`${prefix}sort.key`, 'is missing.');
  if (sort?.one !== undefined && !uses(sort.one, 'sort')) throw wrong(`${prefix}sort.one`, 'must use $sort.');
  if (where) checkWhere(`${prefix}where`, where);
  checkPaging(`${prefix}list`, list);
  checkPaging(`${prefix}members`, sections.members);
  for (const [name, each] of Object.entries(sections.relations ?? {})) checkPaging(`${prefix}relations.${name}`, each);
  for (const [name, linkers] of Object.entries(sections.linkers ?? {})) {
    for (const how of ['add', 'remove', 'set'] as const) {
      if (!linkers[how] || (uses(linkers[how].args, 'id') && uses(linkers[how].args, 'value'))) continue;
      throw wrong(`${prefix}linkers.${name}.${how}.args`, 'must use $id and $value.');
    }
  }
  checkInputs(`${prefix}links`, sections.links);
  checkInputs(`${prefix}inputs`, sections.inputs);
  for (const name of ['create', 'update'] as const) checkInputs(`${prefix}${name}.inputs`, sections[name]?.inputs);
}

/** The config of a model. One that `models` does not name lacks those shared operations that have no `field`. */
export function checkedSections(config: CrudConfig, type: string): Sections {
  const sections = sectionsOf(config, type);
  if (own(config.models, type)) return sections;
  const unfinished = OPERATIONS.filter((name) => !sections[name]?.field);
  const usable = { ...sections, ...Object.fromEntries(unfinished.map((name) => [name, undefined])) };
  checkSections(usable, '');
  return usable;
}

/** Refuses all that is wrong with a config, as far as that shows without the models. */
export function checkConfig(config: CrudConfig): void {
  checkShape(config);
  const types = Object.keys(config.models ?? {});
  // Shared sections may be partial, for each model to complete.
  if (!types.length) checkSections(sectionsOf(config), '');
  for (const type of types) checkSections(sectionsOf(config, type), `models.${type}.`);
  for (const [name, call] of Object.entries(config.functions ?? {})) {
    checkPaging(`functions.${name}.members`, call.members);
  }
}
