import { conformance, type ConformanceOptions } from '@rxrepo/querier/testing';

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
