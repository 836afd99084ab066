import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { Project, expectFailure } from './project.js';
import { music } from './schemas.js';

describe('the command line', () => {
  it('prints its version and its usage', async () => {
    const project = new Project();
    expect(await project.rxrepo('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
    const stdout = expect.stringMatching(/rxrepo pull [^]*rxrepo check [^]*rxrepo schema /);
    expect(await project.rxrepo('pull', '--help')).toEqual({ status: 0, stdout, stderr: '' });
  });

  it.each([
    [[], /Name a command/],
    [['constructor'], /Name a command/],
    [['pull', 'a.graphql'], /add --out/],
    [['pull', 'a.graphql', '--out'], /--out needs a value/],
    [['pull', 'a.graphql', '--token=s3cret'], /no option --token\. See/],
    [['check', 'models.ts'], /check takes <models file> and <url/],
    [['schema', 'models.ts', '--force'], /schema does not take --force/],
    [['pull', 'a.graphql', '-o', 'm.ts', '--timeout', 'soon'], /--timeout takes seconds/],
    [['pull', 'a.graphql', '-o', 'm.ts', '-H', 'Authorization:', 's3cret'], /in quotes/],
    [['pull', 'a.graphql', '-o', 'm.ts', '-H', 'X-Key: s3cret\nHost: a'], /X-Key holds a line break/],
    [['pull', 'me:s3cret@localhost/graphql', '-o', 'm.ts'], /a URL starts with http/],
    [['pull', 'postgres://me:s3cret@localhost/db', '-o', 'm.ts'], /not an HTTP URL/],
    [['pull', 'http://me:s3cret@', '-o', 'm.ts'], /URL is not valid/],
  ])('refuses %j in one line', async (args, line) => {
    const outcome = await new Project().rxrepo(...args);
    expectFailure(outcome, line);
    expect(outcome.stderr).not.toContain('s3cret');
  });
});

describe('the file that pull writes', () => {
  it('replaces another only with --force, through a link and with its mode', async () => {
    const project = new Project({ 'schema.graphql': music, 'real.ts': 'mine' });
    chmodSync(join(project.dir, 'real.ts'), 0o640);
    symlinkSync('real.ts', join(project.dir, 'models.ts'));
    expectFailure(await project.rxrepo('pull', 'schema.graphql', '--out', 'models.ts'), /exists\. Add --force/);
    expect(project.read('real.ts')).toBe('mine');

    await project.pull('schema.graphql', '--force');
    expect(project.read('real.ts')).toContain('export class Album');
    expect(lstatSync(join(project.dir, 'models.ts')).isSymbolicLink()).toBe(true);
    expect(statSync(join(project.dir, 'real.ts')).mode & 0o777).toBe(0o640);
    expect(readdirSync(project.dir).sort()).toEqual(['models.ts', 'package.json', 'real.ts', 'schema.graphql']);
  });

  it('stays as it was when a forced pull fails', async () => {
    const project = new Project({ 'schema.graphql': 'type Query {', 'models.ts': 'mine' });
    expectFailure(await project.rxrepo('pull', 'schema.graphql', '-o', 'models.ts', '-f'), /line 1: not a usable/);
    expect(project.read('models.ts')).toBe('mine');
  });

  it('is refused where no file can be', async () => {
    const project = new Project({ 'schema.graphql': music });
    expectFailure(await project.rxrepo('pull', 'schema.graphql', '-o', '.', '-f'), /is not a file/);
    expectFailure(await project.rxrepo('pull', 'schema.graphql', '-o', 'package.json/m.ts'), /cannot be written/);
  });

  it('is JavaScript if its name says so, in a folder that is made for it', async () => {
    const project = new Project({ 'schema.graphql': music });
    expect((await project.rxrepo('pull', 'schema.graphql', '-o', 'src/db/models.js')).status).toBe(0);
    expect(project.read('src/db/models.js')).toContain(`t.one(() => Artist, { key: 'artistId' })`);
    await project.expectCheckToPass('schema.graphql', 'src/db/models.js');
  });
});
