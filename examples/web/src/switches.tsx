import type { ReactElement } from 'react';
import { faults } from './connection.js';

const labels = { slow: 'Slow server', writes: 'Fail writes', reads: 'Fail reads' };

export function Switches(): ReactElement {
  return (
    <div className="switches">
      {Object.entries(labels).map(([fault, label]) => (
        <label key={fault}>
          <input
            type="checkbox"
            role="switch"
            autoComplete="off"
            onChange={({ target }) => (target.checked ? faults.add(fault) : faults.delete(fault))}
          />
          {label}
        </label>
      ))}
    </div>
  );
}
