import type { FieldType } from '../fields/field-type.js';
import { awaitable } from '../transport/awaitable.js';
import type { ReadOptions, WatchOptions } from '../transport/options.js';
import { runMutation } from './mutation.js';
import { runQuery, watchQuery } from './query.js';
import { Signature } from './signature.js';
import type {
  MutationDefinition,
  MutationFunction,
  MutationOptions,
  Params,
  QueryDefinition,
  QueryFunction,
} from './types.js';

/** Gives a function the members of a `Description`. */
function described(run: object, signature: Signature): unknown {
  const { type, field } = signature;
  Object.assign(run, {
    type,
    field,
    request: signature.request.bind(signature),
    steps: signature.steps.bind(signature),
  });
  return Object.defineProperties(run, { name: { value: field }, params: { get: () => signature.params } });
}

/**
 * Declares a root field of `Query` that is no table operation.
 *
 * @example
 * const searchAlbums = defineQuery('searchAlbums', { args: { text: t.string() }, returns: t.many(() => Album) });
 * const albums = await searchAlbums({ text: 'jazz' }, ['title']);
 */
export function defineQuery<Returns extends FieldType, Args extends Params = Record<never, never>>(
  field: string,
  definition: QueryDefinition<Args, Returns>,
): QueryFunction<Args, Returns> {
  const signature = new Signature('query', field, definition);
  const isMany = definition.returns.kind === 'many';
  const run = (args?: object, graph?: unknown, options?: ReadOptions): unknown =>
    awaitable(() => runQuery(signature, args, graph, options));
  const watch = (args?: object, graph?: unknown, options?: WatchOptions): unknown =>
    watchQuery(signature, isMany, args, graph, options);
  return described(Object.assign(run, { watch }), signature) as QueryFunction<Args, Returns>;
}

/**
 * Declares a root field of `Mutation` that is no table operation. Like a save, a call runs when it is awaited.
 *
 * @example
 * const publishAlbum = defineMutation('publishAlbum', { args: { id: t.int() }, returns: t.one(() => Album) });
 * const album = await publishAlbum({ id: 1 }, ['title']);
 */
export function defineMutation<Returns extends FieldType, Args extends Params = Record<never, never>>(
  field: string,
  definition: MutationDefinition<Args, Returns>,
): MutationFunction<Args, Returns> {
  const signature = new Signature('mutation', field, definition);
  const run = (args?: object, graph?: unknown, options?: MutationOptions): unknown =>
    awaitable(() => runMutation(signature, args, graph, options));
  return described(run, signature) as MutationFunction<Args, Returns>;
}
