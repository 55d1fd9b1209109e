import type { ReactNode } from 'react';
import type { Binding, Step } from '../shared/step.ts';

const MAX_BINDINGS = 3;
const MAX_CLOSURES = 20;

type Read = Step & { binding: Binding };

/** The latest read of each variable that the same declaration has made. */
function siblingsOf(steps: readonly Step[], { declaredAt: { start } }: Binding): Read[] {
  const latest = new Map<number, Read>();
  for (const step of steps) {
    const { binding } = step;
    if (
      binding?.declaredAt.start.line !== start.line ||
      binding.declaredAt.start.column !== start.column
    )
      continue;
    latest.delete(binding.id);
    latest.set(binding.id, { ...step, binding });
  }
  return [...latest.values()]
    .slice(-MAX_BINDINGS)
    .sort((one, other) => one.binding.instance - other.binding.instance);
}

interface BindingDiagramProps {
  /** The last is the one to draw. */
  steps: readonly Step[];
  binding: Binding;
}

/** Closures above the variable they hold: many over one box, or one over each. */
export function BindingDiagram({ steps, binding: current }: BindingDiagramProps): ReactNode {
  return (
    <div className="trace-chain trace-bindings">
      {siblingsOf(steps, current).map(({ language, key, result, binding }) => {
        const lit = binding.id === current.id;
        const closures = Math.max(1, binding.closures);
        const holder = language ? 'function' : 'closure';
        return (
          <div key={binding.id} className="trace-column">
            <div className="trace-closures">
              {Array.from({ length: Math.min(closures, MAX_CLOSURES) }, (_, at) => (
                <span key={at}>ƒ</span>
              ))}
              {closures > MAX_CLOSURES && '…'}
            </div>
            <div className="trace-arrow-down" data-lit={lit || undefined}>
              {closures > 1 ? `${closures} ${holder}s share` : `one ${holder} holds`}
            </div>
            <div className="trace-box" data-light={lit ? 'found' : undefined}>
              <div className="trace-box-name">
                {binding.keyword} {key}
                {binding.keyword !== 'global' && ` #${binding.instance}`}
              </div>
              <div className="trace-member" data-lit={lit || undefined}>
                {result}
              </div>
            </div>
          </div>
        );
      })}
    </div>
  );
}
