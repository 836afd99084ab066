import { useModel } from '@rxrepo/data/react';
import { useId, useState, type ChangeEvent, type ReactElement } from 'react';
import type { Track } from '../../tour/models.js';

interface Props {
  draft: Track;
  name: 'name' | 'composer' | 'albumId' | 'genreId' | 'milliseconds' | 'unitPrice';
  label: string;
  /** Whether a save was tried. Until then, a field that nobody has touched shows no issue. */
  submitted: boolean;
  /** Makes it a select, of these identifiers and their labels. */
  choices?: (readonly [number | null, string | null])[];
  autoFocus?: boolean;
}

/** One field of a form. The model converts the text and finds the issues. */
export function Field({ draft, name, label, submitted, choices, autoFocus }: Props): ReactElement {
  const { $state, [name]: value } = useModel(draft);
  const id = useId();
  // The model reads "1.0" as 1. The text stays as typed for as long as it stands for the model's value.
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const changed = $state.changed.includes(name);
  const issue = (changed || submitted) && $state.issues.find(({ path }) => path === name);

  const control = {
    id,
    name,
    value: typed && typed.value === value ? typed.text : (value ?? ''),
    className: changed ? 'changed' : undefined,
    'aria-invalid': !!issue,
    'aria-describedby': `${id}-issue`,
    onChange({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>): void {
      void draft.assign({ [name]: target.value });
      setTyped({ text: target.value, value: draft[name] });
    },
  };

  return (
    <div>
      <label htmlFor={id}>{label}</label>
      {choices ? (
        <select {...control}>
          <option value="">None</option>
          {choices.map(([key, text]) => (
            <option key={key} value={key ?? ''}>
              {text}
            </option>
          ))}
        </select>
      ) : (
        <input {...control} autoFocus={autoFocus} autoComplete="off" />
      )}
      <small id={`${id}-issue`} className="problem" aria-live="polite">
        {issue && issue.message}
      </small>
    </div>
  );
}
