import { t } from '../fields/t.js';
import { declareField } from '../fields/table.js';
import { BaseModel } from './base-model.js';
/**
 * The base of models that are declared with decorators.
 *
 * @example
 * class Note extends Model<Note> {
 *   protected [Symbol.toStringTag]: string = 'Note';
 *   \@Property(() => String) accessor text: string | null | undefined;
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a bare `Model` stands for any model
export class Model extends BaseModel {
}
// React Native's Babel preset refuses a static block. A bundle that does not use `Model` drops the whole module.
declareField(Model, 'uuid', t.string());
for (const name of ['created', 'modified'])
    declareField(Model, name, t.date({ generated: true }));
