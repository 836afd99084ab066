import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { help } from './help.js';
import { connectionOf } from './input/connection.js';
import { say, warn } from './terminal.js';

const options = {
  out: { type: 'string', short: 'o' },
  force: { type: 'boolean', short: 'f' },
  header: { type: 'string', short: 'H', multiple: true },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const commands = {
  pull: { operands: ['<url | schema file>'], options: ['out', 'force', 'header', 'timeout'] },
  check: { operands: ['<models file>', '<url | schema file>'], options: ['header', 'timeout'] },
  schema: { operands: ['<models file>'], options: [] as string[] },
};

function isCommand(name: string): name is keyof typeof commands {
  return Object.hasOwn(commands, name);
}

function misuse(problem: string): Error {
  return new Error(`${problem} See rxrepo --help.`);
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Only the option's name is repeated: the rest of the argument may be a secret.
    const { code, message } = error as NodeJS.ErrnoException;
    const name = /--[\w-]+/.exec(message)?.[0] ?? /-\w/.exec(message)?.[0] ?? 'given';
    if (code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION') throw misuse(`There is no option ${name}.`);
    throw misuse(`The option ${name} ${message.includes('does not take') ? 'takes no' : 'needs a'} value.`);
  }
}

async function dispatch(args: string[]): Promise<number> {
  const { values, positionals } = parse(args);
  const [command, ...operands] = positionals;
  if (values.help || command === 'help') {
    process.stdout.write(help);
    return 0;
  }
  if (values.version) {
    const manifest = await readFile(new URL('../../package.json', import.meta.url), 'utf8');
    say((JSON.parse(manifest) as { version: string }).version);
    return 0;
  }
  if (command === undefined || !isCommand(command)) throw misuse('Name a command: pull, check or schema.');

  const usage = commands[command];
  const foreign = Object.keys(values).find((name) => !usage.options.includes(name));
  if (foreign) throw misuse(`${command} does not take --${foreign}.`);
  const connection = connectionOf(values.header ?? [], values.timeout);
  if (operands.length !== usage.operands.length) throw misuse(`${command} takes ${usage.operands.join(' and ')}.`);
  const [first, second] = operands as [string, string];

  // Each command loads only what it needs.
  if (command === 'check') return (await import('./check/check.js')).check(first, second, connection);
  if (command === 'schema') return (await import('./schema.js')).schema(first);
  if (!values.out) throw misuse('pull needs a file to write: add --out models.ts.');
  return (await import('./pull/pull.js')).pull(first, values.out, values.force ?? false, connection);
}

/** Runs the command line `args` and gives the exit status. Every failure is printed as one line. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    warn(`rxrepo: ${error instanceof Error ? error.message : String(error)}`);
    return 2;
  }
}
