// No result is annotated, so the compiler has to name each one through the packages' entry points.
/* eslint-disable @typescript-eslint/explicit-function-return-type */
import type { BaseModel, Model } from '@rxrepo/data';
import { useModel, useScope, useWatchAll, useWatchOne, type BindingOptions } from '@rxrepo/data/react';
import { Album } from '../models.js';

export const useAlbums = (options?: BindingOptions) => useWatchAll(Album, {}, ['title'], options);
export const useAlbum = (id: number) => useWatchOne(Album, { id }, [{ artist: ['name'] }]);
export const useFirst = () => useModel(useAlbums().result[0]);
export const useParts = () => ({ ...useAlbums(), scope: useScope() });
export const useAll = <M extends BaseModel>(type: Model.Type<M>) => useWatchAll(type);
export const useAny = <M extends BaseModel>(model: M) => useModel(model);
