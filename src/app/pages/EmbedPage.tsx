import type { ReactNode } from 'react';
import { Workbench } from '../workbench/Workbench.tsx';

/** The compact view for another site's iframe. */
export function EmbedPage(): ReactNode {
  return (
    <main className="embed">
      <h1 className="visually-hidden">Dunderland snippet</h1>
      <Workbench layout="stacked" embedded />
    </main>
  );
}
