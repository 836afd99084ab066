// What `npm run web` runs.
import { parseArgs } from 'node:util';
import { serve } from './serve.js';

async function main(): Promise<void> {
  const { port } = parseArgs({ options: { port: { type: 'string', default: '5173' } } }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error('Expected --port to be a number from 0 to 65535.');
  const { url } = await serve({ port: Number(port) });
  console.log(`The music store is at ${url}\nOpen it in two tabs to see them stay in step. Ctrl+C stops it.`);
}

main().catch((error: Error) => {
  console.error(`Error: ${error.message}`);
  process.exitCode = 1;
});
