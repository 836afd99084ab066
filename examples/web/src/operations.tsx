import { useSyncExternalStore, type ReactElement } from 'react';
import { operations } from './recorded.js';

function subscribe(listener: () => void): () => void {
  const subscription = operations.subscribe(listener);
  return () => subscription.unsubscribe();
}

/** The GraphQL that the models sent. The app itself has none. */
export function Operations(): ReactElement {
  const entries = useSyncExternalStore(subscribe, () => operations.value);
  return (
    <section className="card operations" aria-labelledby="operations">
      <div className="bar">
        <h2 id="operations">Operations sent</h2>
      </div>
      <ol>
        {entries.map(({ id, text, variables, status }) => {
          const [, type, field] = /^(\w+)[^{]*\{\s*(\w+)/.exec(text) ?? [];
          return (
            <li key={id}>
              <details>
                <summary>
                  <span className={`type ${type}`}>{type}</span> <code>{field}</code>{' '}
                  <span className={`status ${status}`}>{status}</span>
                </summary>
                <pre>{text}</pre>
                {variables && <pre>{JSON.stringify(variables)}</pre>}
              </details>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
