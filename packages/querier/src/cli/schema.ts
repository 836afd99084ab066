import { printSchema } from 'graphql';
import { createSchema } from '../local/index.js';
import { loadModels } from './input/load-models.js';

/** `rxrepo schema`: prints the SDL that a server of the default dialect needs for the models in `file`. */
export async function schema(file: string): Promise<number> {
  const { models } = await loadModels(file);
  process.stdout.write(`${printSchema(createSchema(models))}\n`);
  return 0;
}
