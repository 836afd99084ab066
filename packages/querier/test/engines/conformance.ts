import type { ConformanceOptions } from '@rxrepo/querier/testing';
import { expect, it } from 'vitest';
import { Project } from '../cli/project.js';
import { run, type Report } from '../testing/run.js';
import type { Engine } from './engine.js';

/** The counts, then each case that did not pass, under its outcome, model and group. */
function summaryOf({ passed, unsupported, skipped }: Report) {
  const lines = Object.entries({ passed, unsupported, skipped }).map(
    ([outcome, cases]) => `${Object.keys(cases).length} ${outcome}`,
  );
  for (const [outcome, cases] of Object.entries({ unsupported, skipped })) {
    const groups = new Map<string, string[]>();
    for (const name of Object.keys(cases)) {
      const [, group, rest] = /^(clean up|.+?: .+?): (.+)$/.exec(name)!;
      groups.set(group!, [...(groups.get(group!) ?? []), rest!]);
    }
    if (groups.size)
      lines.push('', `# ${outcome}`, ...[...groups].map(([group, names]) => `${group}: ${names.join('; ')}`));
  }
  return `${lines.join('\n')}\n`;
}

interface Options extends Pick<ConformanceOptions, 'values'> {
  /** The types that the server keeps from anonymous users. */
  closed?: string[];
}

/** Tests the file that `rxrepo pull` writes for a server, unedited. */
export function testPulledFile(engine: Engine, { closed = [], values }: Options = {}) {
  it('is pulled without a mutation, into a file that compiles and passes check', async () => {
    const project = new Project();
    const operations = await engine.sentBy(() => project.pull(engine.url));
    expect(operations.length).toBeGreaterThan(0);
    expect(operations.filter((text) => !/^\s*(query\b|\{)/.test(text))).toEqual([]);
    expect(project.compile('models.ts')).toEqual([]);
    await project.expectCheckToPass(engine.url);
  });

  it('passes the conformance suite, but for the known cases that it cannot express', { timeout: 300_000 }, async () => {
    const { models, querier } = await engine.client();
    const open = models.filter(({ type }: { type: string }) => !closed.includes(type));
    expect(open).toHaveLength(models.length - closed.length);

    const report = await run({ models: open, querier, values });
    expect(report.failed).toEqual({});
    await expect(summaryOf(report)).toMatchFileSnapshot(`outcomes/${engine.name}.txt`);
  });
}
