// No result is annotated, so the compiler has to name each one through the packages' entry points.
/* eslint-disable @typescript-eslint/explicit-function-return-type */
import type { BaseModel, Model } from '@rxrepo/data';
import { injectModel, injectScope, injectWatchAll, injectWatchOne, type BindingOptions } from '@rxrepo/data/angular';
import { Album } from '../models.js';

export class Albums {
  readonly albums = injectWatchAll(Album, {}, ['title']);
  readonly album = injectWatchOne(Album, () => ({ id: 1 }), [{ artist: ['name'] }]);
  readonly first = injectModel(() => this.albums.result()[0]);
  readonly refetch = this.albums.refetch;
  readonly scope = injectScope();
}

export const injectAll = <M extends BaseModel>(type: Model.Type<M>, options?: BindingOptions) =>
  injectWatchAll(type, undefined, undefined, options);
export const injectAny = <M extends BaseModel>(model: M) => injectModel(() => model);
