import type { Remarks, Server } from '../recognise/server.js';
import { oneLine } from '../terminal.js';

/** What `pull` has to say about a schema. */
export interface Report {
  /** The lines to print. */
  readonly lines: readonly string[];
  /** All of it as comments for the end of the file, if the lines leave some out. */
  readonly comments: string;
}

const maxLines = 7;
const maxSubjects = 4;

function linesOf(lead: string, remarks: Remarks, most: number): string[] {
  return [...remarks].map(([text, subjects]) => {
    const rest = subjects.length - most;
    return `${lead} ${rest > 1 ? `${subjects.slice(0, most).join(', ')} and ${rest} more` : subjects.join(', ')}: ${text}`;
  });
}

/** What was skipped and what is worth a look. For a server of no convention, whose list can be long, only its top. */
export function reportOf({ convention, skipped, notes }: Server): Report {
  const parts = [['Skipped', skipped] as const, ['Note on', notes] as const];
  const all = parts.flatMap(([lead, remarks]) => linesOf(lead, remarks, Infinity));
  const top = parts.flatMap(([lead, remarks]) => linesOf(lead, remarks, maxSubjects).slice(0, maxLines));
  if (convention.factory !== 'crud' || top.join() === all.join()) return { lines: all, comments: '' };
  const wrapped = all.flatMap((line) =>
    oneLine(line)
      .match(/\S.{0,112}(?= |$)|\S+/g)!
      .map((part, at) => `// ${at ? '  ' : ''}${part}\n`),
  );
  const more = all.length - top.length;
  const pointer = `The whole list${more ? `, with ${more} more ${more === 1 ? 'remark' : 'remarks'},` : ''} is at the end of the file.`;
  return { lines: [...top, pointer], comments: `\n${wrapped.join('')}` };
}
