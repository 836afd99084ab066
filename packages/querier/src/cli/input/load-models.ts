import { BaseModel, type Dialect, type Model } from '@rxrepo/data';
import { functionsIn, type Described } from '../functions/described.js';
import { importFile } from './import-file.js';

/** What a models file exports. */
export interface ModelsFile {
  /** The models that have an identifier, with all that their relations lead to. */
  readonly models: Model.Type[];
  /** The exported functions of `defineQuery` and `defineMutation`, by name. */
  readonly functions: ReadonlyMap<string, Described>;
  /** The `dialect` export. */
  readonly dialect: Dialect | undefined;
}

function isModel(value: unknown): value is Model.Type {
  return typeof value === 'function' && value.prototype instanceof BaseModel;
}

function isDialect(value: unknown): value is Dialect {
  const methods = ['findAll', 'findOne', 'save', 'delete'] as const;
  return methods.every((name) => typeof (value as Partial<Dialect> | null)?.[name] === 'function');
}

/** Loads the `models` export of a file, or else every model class that it exports. */
export async function loadModels(file: string): Promise<ModelsFile> {
  const module = await importFile(file);
  // A CommonJS file has everything under `default`.
  const exports: Record<string, unknown> = { ...(typeof module.default === 'object' && module.default), ...module };
  const { models: listed, dialect } = exports;
  if (Array.isArray(listed) && !listed.every(isModel)) {
    throw new Error(`${file}: the export models holds something that is not a model class. List only classes.`);
  }
  if (dialect !== undefined && !isDialect(dialect)) {
    throw new Error(`${file}: the export dialect is not a dialect. Export the result of a call such as hasura().`);
  }
  const found = new Set((Array.isArray(listed) ? listed : Object.values(exports).flat()).filter(isModel));
  for (const model of found) for (const { target } of model.fields.values()) if (target) found.add(target);
  const models = [...found].filter(({ keyFields }) => keyFields.length);
  const functions = functionsIn(exports);
  if (!models.length && !functions.size)
    throw new Error(`${file} exports no model with an identifier. Export the model classes.`);
  return { models, functions, dialect };
}
