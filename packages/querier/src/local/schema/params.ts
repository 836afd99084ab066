import { GraphQLEnumType, GraphQLInputObjectType, GraphQLInt, GraphQLList, GraphQLString } from 'graphql';
import { CONJUNCTION_OPERATORS, QUERY_OPERATORS } from '../rows/expression.js';
import type { Names } from './names.js';

/** An enum whose values are their names. */
export function enumType(name: string, values: readonly string[]): GraphQLEnumType {
  return new GraphQLEnumType({ name, values: Object.fromEntries(values.map((value) => [value, { value }])) });
}

/** `FilterSortPaginateInput`, with the types inside it. */
export function paramsType(names: Names): GraphQLInputObjectType {
  const name = (text: string): string => names.claim(text, 'the protocol');
  const entity = new GraphQLInputObjectType({
    name: name('QueryEntityInput'),
    fields: {
      operator: { type: enumType(name('QueryOperator'), QUERY_OPERATORS) },
      path: { type: GraphQLString },
      value: { type: GraphQLString },
    },
  });
  const operator = enumType(name('ConjunctionOperator'), CONJUNCTION_OPERATORS);
  const conjunction: GraphQLInputObjectType = new GraphQLInputObjectType({
    name: name('QueryConjunctionInput'),
    fields: () => ({ operands: { type: new GraphQLList(expression) }, operator: { type: operator } }),
  });
  const expression = new GraphQLInputObjectType({
    name: name('QueryExpressionInput'),
    fields: { conjunction: { type: conjunction }, entity: { type: entity } },
  });
  return new GraphQLInputObjectType({
    name: name('FilterSortPaginateInput'),
    fields: {
      dir: { type: GraphQLString },
      expression: { type: expression },
      page: { type: GraphQLInt },
      search: { type: GraphQLString },
      size: { type: GraphQLInt },
      sort: { type: GraphQLString },
    },
  });
}
