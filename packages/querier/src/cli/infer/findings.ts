import { Remarks } from '../recognise/server.js';

/** What a finding is about, most important first. */
const topics = ['operation', 'doubt', 'table', 'field', 'detail'] as const;

/** Something that the user should know about a table. */
export interface Finding {
  /** Whether something was left out, or is only worth a look. */
  readonly kind: 'skipped' | 'note';
  /** What it is about. */
  readonly topic: (typeof topics)[number];
  /** The name in the schema. */
  readonly subject: string;
  /** The reason or the advice. */
  readonly text: string;
}

/** The findings of one kind, most important first. */
export function remarksOf(findings: readonly Finding[], kind: Finding['kind']): Remarks {
  const remarks = new Remarks();
  for (const topic of topics) {
    for (const { subject, text } of findings.filter((found) => found.kind === kind && found.topic === topic)) {
      if (!remarks.get(text)?.includes(subject)) remarks.add(subject, text);
    }
  }
  return remarks;
}
