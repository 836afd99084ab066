import { namesOf } from './names.js';
import { findAll, findOne } from './reads.js';
import { findUncounted } from './uncounted.js';
import { remove, save } from './writes.js';
/** The default dialect: `getAlbums`, `saveAlbum`, `deleteAlbums` and their kin, as servers for sgrud have them. */
export function sgrud(options = {}) {
    return {
        nested: true,
        findAll: (request) => (request.count === false ? findUncounted : findAll)(request, namesOf(request.model, options)),
        findOne: (request) => findOne(request, namesOf(request.model, options)),
        save: (request) => save(request, options),
        delete: (request) => remove(request, namesOf(request.model, options)),
        push: ({ model, models }) => ({
            operation: `subscription changed${model.type}($types:[String]){${namesOf(model, options).changed}(types:$types)}`,
            variables: { types: models.map(({ type }) => type) },
        }),
    };
}
