import type { ReactNode } from 'react';
import type { Lazy } from '../loading/use-lazy.ts';
import { Notice } from './Notice.tsx';

/** What stands in for something that is still loading, or failed to. */
export function LazyStatus({ what, lazy }: { what: string; lazy: Lazy<unknown> }): ReactNode {
  if (lazy.value !== undefined) return null;
  if (!lazy.failed) return <p className="lazy-status">Loading {what}…</p>;
  const retry = { label: 'Retry', perform: lazy.retry };
  return (
    <Notice trouble message={`Could not load ${what}. Check your connection.`} actions={[retry]} />
  );
}
