import { DefinitionError } from '@rxrepo/data';
import type { HasuraOptions } from './names.js';

/** The names that depend on the naming convention but not on the table. */
export interface Words {
  readonly orderBy: string;
  readonly distinctOn: string;
  readonly isNull: string;
  readonly hasKey: string;
  readonly affectedRows: string;
  readonly asc: string;
  readonly desc: string;
}

const snake: Words = {
  orderBy: 'order_by',
  distinctOn: 'distinct_on',
  isNull: '_is_null',
  hasKey: '_has_key',
  affectedRows: 'affected_rows',
  asc: 'asc_nulls_last',
  desc: 'desc_nulls_first',
};

const camel: Words = {
  orderBy: 'orderBy',
  distinctOn: 'distinctOn',
  isNull: '_isNull',
  hasKey: '_hasKey',
  affectedRows: 'affectedRows',
  asc: 'ASC_NULLS_LAST',
  desc: 'DESC_NULLS_FIRST',
};

/** The words of a source's convention. */
export function wordsOf({ naming = 'hasura-default' }: HasuraOptions): Words {
  if (naming === 'hasura-default') return snake;
  if (naming === 'graphql-default') return camel;
  throw new DefinitionError("hasura() takes the naming 'hasura-default' or 'graphql-default'.");
}
