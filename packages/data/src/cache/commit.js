import { RECORD } from './instance.js';
import { membersIn } from './members.js';
/** Whether a change only names its record, as it does for a suspect of a cascade. */
export const isEmpty = ({ kind, fields }) => kind === 'update' && !fields.size;
/** Whether its row, or one that its changed relations held, has had fields outdated. */
export const touchesOutdated = ({ record, fields }) => [record.model, ...[...fields.values()].flatMap(membersIn)].some((model) => model[RECORD].extras?.outdated);
export const mayHaveWritten = ({ source }) => source === 'write' || source === 'doubt';
