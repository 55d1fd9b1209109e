import type { ReactNode } from 'react';
import { InlineCode } from '../ui/InlineCode.tsx';
import type { Advice } from './shared/types.ts';
import './advice.css';

/** Prose, even inside output. The key replaces it whole, since a translator rewrites its nodes. */
export function AdviceText({ advice: { text, calm } }: { advice: Advice }): ReactNode {
  return (
    <span key={text} className="advice" data-calm={calm} translate="yes">
      <InlineCode text={`\n${text}`} />
    </span>
  );
}
