import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type BuildFailure, type Loader, type Plugin } from 'esbuild';
import { reasonOf } from '../terminal.js';
import { readText } from './read-text.js';

/** The modules of which the file gets the command's own copy, so that classes from both sides are the same. */
const shared: Readonly<Record<string, () => Promise<object>>> = {
  '@rxrepo/data': () => import('@rxrepo/data'),
  '@rxrepo/querier': () => import('../../index.js'),
  '@rxrepo/querier/documents': () => import('../../documents/index.js'),
  '@rxrepo/querier/local': () => import('../../local/index.js'),
  '@rxrepo/querier/postgraphile': () => import('../../dialects/postgraphile/index.js'),
  '@rxrepo/querier/hasura': () => import('../../dialects/hasura/index.js'),
  '@rxrepo/querier/supabase': () => import('../../dialects/supabase/index.js'),
  '@rxrepo/querier/crud': () => import('./crud-dialects.js'),
  graphql: () => import('graphql'),
  rxjs: () => import('rxjs'),
};

/** The key on `globalThis` through which the bundle reaches them. */
const handover = 'rxrepo.modules';

function share(modules: Map<string, object>): Plugin {
  return {
    name: 'share',
    setup(bundler) {
      bundler.onResolve({ filter: /^(@rxrepo\/|graphql$|rxjs$)/ }, ({ path }) =>
        Object.hasOwn(shared, path) ? { path, namespace: 'shared' } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'shared' }, async ({ path }) => {
        modules.set(path, await shared[path]!());
        return { contents: `module.exports = globalThis[Symbol.for('${handover}')].get('${path}');` };
      });
    },
  };
}

/** Reads the user's own sources, which an editor or a shell may have saved as UTF-16. */
const decode: Plugin = {
  name: 'decode',
  setup(bundler) {
    bundler.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path }) =>
      path.includes('node_modules')
        ? undefined
        : { contents: await readText(path), loader: extname(path).replace(/^\.[cm]?/, '') as Loader },
    );
  },
};

async function bundle(path: string, modules: Map<string, object>): Promise<string> {
  const url = JSON.stringify(pathToFileURL(path).href);
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    keepNames: true,
    logLevel: 'silent',
    define: {
      'import.meta.url': url,
      'import.meta.env': 'process.env',
      __filename: JSON.stringify(path),
      __dirname: JSON.stringify(dirname(path)),
    },
    banner: { js: `const require = (await import('node:module')).createRequire(${url});` },
    plugins: [share(modules), decode],
  });
  return outputFiles[0]!.text;
}

/**
 * Runs a TypeScript or JavaScript file with all that it imports, and gives its exports. The nearest tsconfig.json
 * decides on path aliases and the generation of decorators. Nothing is written to disk.
 */
export async function importFile(file: string): Promise<Record<string, unknown>> {
  await readText(file);
  if (!/\.[cm]?[jt]sx?$/.test(file)) throw new Error(`${file} is not a models file. Give a .ts or .js file first.`);
  const modules = new Map<string, object>();
  const code = await bundle(resolve(file), modules).catch((failure: Partial<BuildFailure>) => {
    const { text = failure, location } = failure.errors?.[0] ?? {};
    const place = location ? `${location.file}, line ${location.line}` : file;
    throw new Error(`${place}: ${reasonOf(text)} Mend that, so that the models can be loaded.`);
  });
  Object.assign(globalThis, { [Symbol.for(handover)]: modules });
  const address = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
  try {
    return (await import(address)) as Record<string, unknown>;
  } catch (error) {
    const reason = reasonOf(String(error).replaceAll(address, file));
    throw new Error(`${file} failed while it ran. ${reason} Keep the models in a file that Node can run.`, {
      cause: error,
    });
  }
}
