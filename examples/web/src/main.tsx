import { ScopeProvider } from '@rxrepo/data/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import { scope } from './connection.js';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <ScopeProvider scope={scope}>
      <App />
    </ScopeProvider>
  </StrictMode>,
);
