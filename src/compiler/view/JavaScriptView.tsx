import { Check, Copy } from 'lucide-react';
import { useDeferredValue, useState, type ReactNode } from 'react';
import type { RunView } from '../../run/shared/types.ts';
import { sameOptions, type Snippet } from '../../snippet/snippet.ts';
import { useStore } from '../../state/use-store.ts';
import { copyText } from '../../ui/clipboard.ts';
import { useLasting } from '../../ui/use-lasting.ts';
import { latestCompiled } from '../latest.ts';
import type { Compiled } from '../shared/result.ts';
import { Highlighted } from './Highlighted.tsx';
import { partsOf } from './parts.ts';
import './javascript.css';

/** A quick recompile does not flash. */
const DIM_DELAY_MS = 250;

interface JavaScriptViewProps {
  snippet: Snippet;
  /** An unedited starter runs as the build compiled it. */
  built: Compiled | undefined;
  run: RunView;
}

/** Why the text in the editor has no JavaScript to show. */
function excuse({ state, loadFailure }: RunView): string | undefined {
  if (loadFailure) return 'The compiler did not load.';
  if (state === 'error') return 'The code does not compile. The output says why.';
  if (state === 'loading') return 'Loading the compiler…';
  return state === 'running' ? undefined : 'Press Run to compile the code as it is now.';
}

function Code({ compiled }: { compiled: Compiled }): ReactNode {
  const [unfolded, setUnfolded] = useState(false);
  const { directive, helpers, own } = partsOf(compiled);
  const lines = helpers.split('\n').length - 1;
  return (
    <>
      {directive && <Highlighted code={directive} />}
      {helpers && (
        <details open={unfolded} onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}>
          <summary>
            The compiler’s helpers ({lines} {lines === 1 ? 'line' : 'lines'})
          </summary>
          {unfolded && <Highlighted code={helpers} />}
        </details>
      )}
      {compiled.mappings === undefined && !compiled.javascript && own.trim() && (
        <p className="javascript-empty">Each type has become spaces, so nothing else has moved.</p>
      )}
      {own.trim() ? (
        <Highlighted code={own} />
      ) : (
        <p className="javascript-empty">There is nothing to run. Types leave no JavaScript.</p>
      )}
    </>
  );
}

function CopyButton({ code }: { code: string }): ReactNode {
  const [last, setLast] = useState<{ code: string; copied: boolean }>();
  const copied = last?.code === code ? last.copied : undefined;
  const copy = async (): Promise<void> => setLast({ code, copied: await copyText(code) });
  return (
    <>
      <span className="javascript-copied" aria-live="polite">
        {copied === undefined ? '' : copied ? 'Copied' : 'The browser refused to copy'}
      </span>
      <button
        className="button button-outline"
        aria-label="Copy the JavaScript"
        title="Copy the JavaScript"
        onClick={() => void copy()}
      >
        {copied ? <Check /> : <Copy />}
      </button>
    </>
  );
}

/** Shows the code that the run was given. It compiles nothing itself. */
export function JavaScriptView({ snippet, built, run }: JavaScriptViewProps): ReactNode {
  const latest = useStore(latestCompiled);
  const matches =
    latest?.snippet.text === snippet.text && sameOptions(latest.snippet.options, snippet.options);
  const current = built ?? (matches ? latest.compiled : undefined);
  const [kept, keep] = useState(current);
  if (current && current !== kept) keep(current);
  const shown = useDeferredValue(kept);
  const outdated = useLasting(!current, DIM_DELAY_MS);
  const reason = current ? undefined : excuse(run);
  return (
    <section className="javascript" aria-label="Compiled JavaScript">
      {reason && (
        <p className="javascript-note">
          {reason} {shown && 'This is the last JavaScript that ran.'}
        </p>
      )}
      {shown && (
        <div className="javascript-body">
          <div className="javascript-tools">
            <CopyButton code={shown.code} />
          </div>
          <div
            className="javascript-scroller"
            role="group"
            aria-label="Code that runs"
            tabIndex={0}
            data-dimmed={outdated || undefined}
          >
            <Code compiled={shown} />
          </div>
        </div>
      )}
    </section>
  );
}
