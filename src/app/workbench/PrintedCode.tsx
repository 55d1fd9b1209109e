import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useServices } from '../use-services.ts';

/** An editor draws only the lines in sight, so paper gets a plain copy of the code. */
export function PrintedCode(): ReactNode {
  const { session } = useServices();
  const [text, setText] = useState<string>();
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // The browser lays out the pages as soon as the listener returns.
    const show = (printing: boolean): void =>
      flushSync(() => setText(printing ? session.shown.snippet.get().text : undefined));
    addEventListener('beforeprint', () => show(true), { signal });
    addEventListener('afterprint', () => show(false), { signal });
    matchMedia('print').addEventListener('change', ({ matches }) => show(matches), { signal });
    return () => listening.abort();
  }, [session]);
  if (text === undefined) return null;
  const { example } = session.document.get();
  return (
    <figure className="code printed-code">
      <figcaption>{example ? `Example: ${example.file}` : 'Your code'}</figcaption>
      <pre>{text}</pre>
    </figure>
  );
}
