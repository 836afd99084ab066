import { DefinitionError } from '@rxrepo/data';
import { postgraphile } from '@rxrepo/querier/postgraphile';
import { expect, it } from 'vitest';

it.each([undefined, {}, { version: 3 }, { version: '5' }])('asks for the version when given %j', (options) => {
  expect(() => postgraphile(options as any)).toThrow(DefinitionError);
  expect(() => postgraphile(options as any)).toThrow('{ version: 5 }');
});

it.each([0, -1, NaN])('refuses a body limit of %d', (maxBodyBytes) => {
  expect(() => postgraphile({ version: 4, maxBodyBytes })).toThrow('maxBodyBytes');
});
