export function namesOf(model, { names }) {
    const { type, entity, plural } = model;
    return {
        findAll: `get${plural}`,
        findOne: `get${entity}`,
        saveOne: `save${entity}`,
        saveAll: `save${plural}`,
        deleteOne: `delete${entity}`,
        deleteAll: `delete${plural}`,
        changed: 'changed',
        input: `${type}Input`,
        paramsInput: 'FilterSortPaginateInput',
        params: 'params',
        entity: 'entity',
        entities: 'entities',
        id: 'id',
        ids: 'ids',
        result: 'result',
        total: 'total',
        ...(typeof names === 'function' ? names(model) : names),
    };
}
