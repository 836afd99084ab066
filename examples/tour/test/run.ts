import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Runs the tour as `npm start` does, but on the packages' source. It resolves only if the process ends by itself. */
export function runTour(args: string[] = [], env: object = {}) {
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    const command = ['--import', 'tsx', 'examples/tour/main.ts', ...args];
    const options = {
      cwd: root,
      env: { ...process.env, TSX_TSCONFIG_PATH: 'tsconfig.json', ...env },
      timeout: 100_000,
    };
    execFile(process.execPath, command, options, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** The row counts that the tour printed, by table. */
export function counts(stdout: string) {
  return Object.fromEntries(
    [...stdout.matchAll(/^ {3}(\w+) +(\d+)$/gm)].map(([, table, count]) => [table, Number(count)]),
  );
}

/** The output after the line that names the querier. */
export const steps = (stdout: string) => stdout.slice(stdout.indexOf('\n'));
