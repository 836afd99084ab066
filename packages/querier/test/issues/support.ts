import { QuerierError, type BaseModel, type Issue } from '@rxrepo/data';
import { expect } from 'vitest';

const brief = (issues: readonly Issue[]) => issues.map(({ path, code }) => `${path}:${code}`);

/** A model's issues as `path:code`. */
export const shown = (model: BaseModel) => brief(model.$state.issues);

/** The error of a write that the server must refuse. */
export async function refusal(write: PromiseLike<unknown>) {
  const error = await write.then(
    () => undefined,
    (thrown: unknown) => thrown,
  );
  expect(error).toBeInstanceOf(QuerierError);
  return error as QuerierError;
}

/** That error's issues as `path:code`. */
export const refusedWith = async (write: PromiseLike<unknown>) => brief((await refusal(write)).issues);
