/** SDL in the default dialect for types whose fields are given as text. Inputs take every field that is not an object. */
export function defaultDialect(types: Record<string, string>, rest = '') {
  const tables = Object.entries(types).map(([name, fields]) => {
    const values = fields.replace(/\w+: \[?(\w+)]?/g, (field, type) => (Object.hasOwn(types, type) ? '' : field));
    return `
      type ${name} { ${fields} }
      input ${name}Input { ${values} }
      type ${name}Page { result: [${name}] total: Int }
      extend type Query { get${name}s(params: FilterSortPaginateInput): ${name}Page get${name}(entity: ${name}Input): ${name} }
      extend type Mutation {
        save${name}(entity: ${name}Input): ${name}
        save${name}s(entities: [${name}Input]): [${name}]
        delete${name}(id: String): Boolean
        delete${name}s(ids: [String]): Boolean
      }`;
  });
  return `type Query type Mutation input FilterSortPaginateInput { page: Int size: Int } ${tables.join('\n')} ${rest}`;
}

/** SDL of a Hasura role that may only select. A table's first field is its primary key. */
export function readOnlyHasura(types: Record<string, string>) {
  const tables = Object.entries(types).map(
    ([name, fields]) => `
      type ${name} { ${fields} }
      input ${name}_bool_exp { _and: [${name}_bool_exp!] }
      extend type Query {
        ${name}(where: ${name}_bool_exp, limit: Int): [${name}!]!
        ${name}_by_pk(${/\w+: \S+/.exec(fields)![0]}): ${name}
      }`,
  );
  return `type Query scalar uuid ${tables.join('\n')}`;
}

export const music = defaultDialect({
  Artist: 'id: Int "Née Müller, 青木." name: String albums: [Album]',
  Album: 'id: Int title: String artistId: Int artist: Artist',
});
