import { useState, type ReactNode } from 'react';
import { fetchJson } from '../loading/fetch-json.ts';
import { InlineCode } from '../ui/InlineCode.tsx';
import type { Excerpts, FailurePlace } from './shared/types.ts';

interface CheckLinesProps {
  /** The address of the lesson's `Excerpts`. */
  url: string;
  place: FailurePlace;
}

/** The lines that a failed check ran. They are fetched when they are asked for. */
export function CheckLines({ url, place }: CheckLinesProps): ReactNode {
  const [excerpts, setExcerpts] = useState<Excerpts>();
  const [failed, setFailed] = useState(false);
  const load = (): void => {
    setFailed(false);
    fetchJson<Excerpts>(url).then(setExcerpts, () => setFailed(true));
  };
  const excerpt = excerpts?.[place.id];
  const values = excerpt?.loopNames.flatMap((name, index) =>
    place.values[index] ? `\`${name}\` was ${place.values[index]}` : [],
  );
  return (
    <details
      className="checks-lines"
      onToggle={({ currentTarget }) => currentTarget.open && !excerpts && load()}
    >
      <summary>Show what this check ran</summary>
      {excerpt ? (
        <pre>
          {excerpt.before && <code>{excerpt.before}</code>}
          <code className="checks-failing">{excerpt.failing}</code>
          {excerpt.after && <code>{excerpt.after}</code>}
        </pre>
      ) : (
        <p>
          {failed
            ? 'The lines could not be loaded. Close this and open it to try again.'
            : 'Loading…'}
        </p>
      )}
      {values?.[0] && (
        <p>
          <InlineCode text={`It failed when ${values.join(' and ')}.`} />
        </p>
      )}
    </details>
  );
}
