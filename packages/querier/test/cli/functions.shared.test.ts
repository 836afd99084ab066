import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Field } from '@rxrepo/data';
import { buildSchema, getOperationAST, getVariableValues, isInputObjectType, parse, validate } from 'graphql';
import { getNullableType, isEnumType, isListType, isRequiredInputField, type GraphQLSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { functionsOf } from './functions-server.js';
import { Project } from './project.js';

const shared = process.env.RXREPO_SHARED ?? fileURLToPath(new URL('../../../../../shared', import.meta.url));
const folder = join(shared, 'data/schemas');
const outside = readdirSync(join(folder, 'outside')).filter((name) => name.endsWith('.graphql'));

/** Some functions that each schema must give. */
const expected: Record<string, string[]> = {
  'graphile-starter.graphql': ['currentUser', 'createOrganization', 'login', 'makeEmailPrimary', 'forgotPassword'],
  'outside/github.graphql': ['viewer', 'rateLimit', 'addStar', 'mergePullRequest'],
  'outside/keystone-blog.graphql': ['keystone', 'createPosts'],
  'outside/nestjs-prisma.graphql': ['hello', 'login', 'refreshToken'],
  'outside/pothos-prisma.graphql': ['updateManyPosts'],
  'outside/saleor.graphql': ['shop', 'tokenCreate', 'checkoutComplete', 'productTranslate'],
  'outside/strawberry-django.graphql': ['me', 'createProjectWithMilestones'],
};

/** The least value of an input type. */
function leastOf(type: any): unknown {
  const nullable = getNullableType(type);
  if (isListType(nullable)) return [];
  if (isEnumType(nullable)) return nullable.getValues()[0]!.name;
  if (!isInputObjectType(nullable)) return { Int: 1, Float: 1, Boolean: true }[String(nullable)] ?? 'a';
  const fields = Object.values(nullable.getFields()).filter(
    (field, at) => isRequiredInputField(field) || (nullable.isOneOf && !at),
  );
  return Object.fromEntries(fields.map((field) => [field.name, leastOf(field.type)]));
}

/** What a caller could pass for every argument. */
function valuesOf(schema: GraphQLSchema, params: ReadonlyMap<string, Field>, oneOf = false): object {
  const valueOf = ({ kind, item, fields, values, scalar }: Field): unknown => {
    const type = schema.getType(scalar ?? '');
    if (item) return [valueOf(item)];
    if (fields) return valuesOf(schema, fields, isInputObjectType(type) && type.isOneOf);
    if (kind === 'json' || kind === 'custom') return leastOf(type);
    const known = {
      int: 1,
      number: 1.5,
      decimal: 1.5,
      bigint: 1n,
      boolean: true,
      date: new Date(0),
      day: '2000-01-01',
    };
    return values?.at(-1) ?? (known as Record<string, unknown>)[kind] ?? 'a';
  };
  return Object.fromEntries([...params].slice(0, oneOf ? 1 : undefined).map(([name, field]) => [name, valueOf(field)]));
}

describe('functions pulled from a real schema', { timeout: 300_000 }, () => {
  it.each(['graphile-starter.graphql', ...outside.map((name) => `outside/${name}`)])(
    'compile, and validate with all their arguments, for %s',
    async (name) => {
      const path = join(folder, name);
      const project = new Project();
      const { exports, stdout, text } = await project.pull(path);
      expect(stdout + text).not.toContain('the dialect cannot spell it');
      expect(functionsOf(exports)).toEqual(expect.arrayContaining(expected[name] ?? []));
      expect(project.compile('models.ts')).toEqual([]);

      const schema = buildSchema(readFileSync(path, 'utf8'), { assumeValid: true });
      for (const fn of functionsOf(exports).map((key) => exports[key])) {
        const step = fn.steps(fn.request(valuesOf(schema, fn.params)), exports.dialect).next().value;
        const document = parse(step.operation);
        const declared = getOperationAST(document)!.variableDefinitions ?? [];
        const errors = [
          ...validate(schema, document),
          ...(getVariableValues(schema, declared, step.variables ?? {}).errors ?? []),
        ];
        expect(
          errors.map(({ message }) => message),
          fn.field,
        ).toEqual([]);
      }
      await project.expectCheckToPass(path);
    },
  );
});
