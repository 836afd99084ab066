import { buildSchema } from 'graphql';
import { it } from 'vitest';
import { appendFileSync } from 'node:fs';
import { exercise, pulled } from './pulled.js';
import { styles } from './styles.js';
it.each(Object.entries(styles))('%s', async (name, sdl) => {
  const { exports, stdout, text } = await pulled(sdl);
  const schema = buildSchema(sdl + (name === 'Amplify' ? ' scalar AWSDateTime scalar AWSURL' : ''), { assumeValidSDL: true });
  const { abilities } = exercise(schema, exports.models, exports.dialect);
  appendFileSync('/tmp/wt/infer-out/styles.txt', `== ${name}\n${stdout.split('\n').filter(l=>/^Skipped/.test(l)).join('\n')}\n${Object.entries(abilities).filter(([,a])=>a.list??a.find??a.delete).map(([k,a])=>k+JSON.stringify(a)).join('\n')}\n${text.slice(text.indexOf('export class')).replace(/\/\*\*.*?\*\//gs,'').replace(/\s+/g,' ').replace(/export const \w+ = \/\*.*/,'')}\n`);
});
