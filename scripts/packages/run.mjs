import { spawnSync } from 'node:child_process';

/** Runs a command and gives its output. On an unexpected status, prints all that it wrote and ends the process. */
export function run([command, ...args], cwd, env = {}, expected = 0) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 20 * 60_000 };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status === expected) return stdout;
  console.error([`Failed in ${cwd}: ${command} ${args.join(' ')}`, stdout, stderr, error].filter(Boolean).join('\n'));
  process.exit(1);
}
