import fc from 'fast-check';
import type { Feature } from './backend.js';
import { joins, operators, textColumns, throughMany, type Type } from './oracle.js';
import { rows } from './rows.js';

/** Letters beyond ASCII keep the case of the rows, since whether a database folds them depends on its locale. */
const fragments = ['o', 'WOOL', 'e', 'land', "'", '"', '%', '_', '\\', '100%', 'e_c', 'сад', '月', 'ίη', '[', '.', ''];
const patterns = ['o%l', 'W__L', '1%s', '\\%', '\\_', '\\\\', 'e_c', '%', '_', "'%", 'с_д', '月_図', '.*', '(a', 'I%d'];
/** Text is never put in order, since that depends on the collation. */
const ordered = /^(\w*Id|pages|rating|price|copies|printedAt|releasedOn|weight|stars)$/;

function pathsOf(type: Type, hops: number): [path: string, owner: Type][] {
  const own = Object.keys(rows[type][0]!).filter((column) => column !== 'extra' && column !== 'keywords');
  const related = Object.entries(hops ? joins[type] : {}).flatMap(([name, [, target]]) =>
    pathsOf(target, hops - 1).map(([path, owner]): [string, Type] => [`${name}.${path}`, owner]),
  );
  return [...own.map((column): [string, Type] => [column, type]), ...related];
}

function modelValue(column: string, value: any) {
  if (column === 'price') return Number(value);
  if (column === 'copies') return BigInt(value);
  return column === 'printedAt' ? new Date(value) : value;
}

function comparison(type: Type, path: string, owner: Type, lacks: (feature: Feature) => boolean) {
  const column = path.split('.').at(-1)!;
  const known = rows[owner].map((row: any) => row[column]).filter((value) => value !== null);
  const value = fc.constantFrom(...known.map((value) => modelValue(column, value)));
  const plural = throughMany(type, path.split('.'));
  const list = (minLength: number, maxLength: number) => fc.array(value, { minLength, maxLength });
  const choices: [string[], fc.Arbitrary<unknown>][] = [
    [['eq', 'ne'], fc.option(value, { freq: 3 })],
    [['in'], list(0, 3)],
    [['notIn'], list(plural ? 1 : 0, plural && lacks('notInThroughMany') ? 1 : 3)],
  ];
  if (ordered.test(column) || (column === 'id' && owner !== 'Review'))
    choices.push([['gt', 'gte', 'lt', 'lte'], value]);
  if (textColumns.includes(column)) {
    choices.push([['like'], fc.constantFrom(...patterns)], [['contains'], fc.constantFrom(...fragments)]);
  }
  return fc.oneof(
    ...choices.map(([names, value]) =>
      fc.record({ path: fc.constant(path), operator: fc.constantFrom(...names), value }),
    ),
  );
}

/** Random filters on one model, within what the server can express. */
export function filtersOn(type: Type, lacks: (feature: Feature) => boolean) {
  const depths = lacks('filterThroughRelation') ? [0] : [0, 1, 2];
  const test = fc
    .oneof(...depths.map((hops) => fc.constantFrom(...pathsOf(type, hops))))
    .chain(([path, owner]) => comparison(type, path, owner, lacks));
  const spelled = Object.fromEntries(Object.entries(operators).map(([long, short]) => [short, long]));
  const { where, expression } = fc.letrec((tie) => ({
    where: fc.oneof(
      { maxDepth: 3 },
      { weight: 3, arbitrary: test.map(({ path, operator, value }) => ({ [path]: { [operator]: value } })) },
      tie('where').map((not) => ({ not })),
      fc.array(tie('where'), { maxLength: 3 }).map((or) => ({ or })),
      fc.array(tie('where'), { maxLength: 2 }).map((and) => ({ and })),
    ),
    expression: fc.oneof(
      { maxDepth: 3 },
      test
        .filter(({ operator }) => operator in spelled)
        .map((entity) => ({ entity: { ...entity, operator: spelled[entity.operator] } })),
      fc
        .tuple(fc.constantFrom('AND', 'OR', 'AND_NOT', 'OR_NOT'), fc.array(tie('expression'), { maxLength: 3 }))
        .map(([operator, operands]) => ({ conjunction: { operator, operands } })),
    ),
  }));
  const search = fc.constantFrom(...fragments);
  return fc.oneof(
    { weight: 4, arbitrary: where.map((where) => ({ where })) },
    { weight: 3, arbitrary: expression.map((expression) => ({ expression })) },
    fc.tuple(where, expression).map(([where, expression]) => ({ where, expression })),
    fc.tuple(where, search).map(([where, search]) => ({ where, search })),
  );
}
