import { conformance, type ConformanceOptions } from '@rxrepo/querier/testing';
import { expect } from 'vitest';

export type Report = Record<'passed' | 'unsupported' | 'skipped' | 'failed', Record<string, string>>;

/** Runs the cases whose names match, and gives the reason or message of each under its outcome. */
export async function run(options: ConformanceOptions, only = /./): Promise<Report> {
  const report: Report = { passed: {}, unsupported: {}, skipped: {}, failed: {} };
  for (const { name, run } of conformance(options).filter(({ name }) => only.test(name))) {
    const { status, reason } = await run().catch((error: Error) => ({
      status: 'failed' as const,
      reason: error.message,
    }));
    report[status][name] = reason ?? '';
  }
  return report;
}

/** Expects no failure and no skip, and that exactly the cases that match are unsupported. */
export function expectRight({ failed, skipped, unsupported, passed }: Report, lacking = /^$/) {
  expect({ failed, skipped }).toEqual({ failed: {}, skipped: {} });
  expect(Object.keys(unsupported).filter((name) => !lacking.test(name))).toEqual([]);
  expect(Object.keys(passed).filter((name) => lacking.test(name))).toEqual([]);
  expect(Object.keys(passed).length).toBeGreaterThan(60);
}
