import { useRef, useState, type ReactNode } from 'react';
import { LOOKUP_ARTICLE } from '../../lessons/shared/article.ts';
import type { PhrasebookRow, PhrasebookSection } from '../../lessons/shared/phrasebook.ts';
import { useStore } from '../../state/use-store.ts';
import { lessonPath } from '../shared/page.ts';
import { useServices } from '../use-services.ts';
import { useScrollAndFocus } from './use-scroll-and-focus.ts';
import './reference-page.css';

interface TableProps {
  caption: string;
  noteHeading: string;
  rows: PhrasebookRow[];
  /** The anchor in the address. `:target` does not follow the router. */
  target?: string;
}

function Table({ caption, noteHeading, rows, target }: TableProps): ReactNode {
  if (rows.length === 0) return null;
  return (
    <table>
      <caption>{caption}</caption>
      <thead>
        <tr>
          <th translate="no">Python</th>
          <th translate="no">TypeScript</th>
          <th>{noteHeading}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr
            key={row.lessonId + row.python + row.typescript}
            id={row.anchor}
            aria-current={target && row.anchor === target ? 'location' : undefined}
          >
            <td data-label="Python" translate="no">
              {row.python}
            </td>
            <td data-label="TypeScript" translate="no">
              {row.typescript}
            </td>
            <td>
              <span dangerouslySetInnerHTML={{ __html: row.noteHtml }} />{' '}
              <a href={`../${lessonPath(row.lessonId)}`}>{row.lessonTitle}</a>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ReferencePage({ sections }: { sections: PhrasebookSection[] }): ReactNode {
  const main = useRef<HTMLElement>(null);
  useScrollAndFocus(main);
  const visit = useStore(useServices().router.visit);
  const target = visit && location.hash.slice(1);
  // A link to a row empties the filter, which might hide that row.
  const [typed, setTyped] = useState({ text: '', visit });
  const filter = target && typed.visit !== visit ? '' : typed.text;
  const wanted = filter.trim().toLowerCase();
  const matches = ({ python, typescript, names = [] }: PhrasebookRow): boolean =>
    [python, typescript, ...names].join(' ').toLowerCase().includes(wanted);
  const shown = sections
    .map((section) => ({
      ...section,
      rows: section.rows.filter(matches),
      constructs: section.constructs.filter(matches),
    }))
    .filter(({ rows, constructs }) => rows.length + constructs.length > 0);
  return (
    <main id="main" ref={main} className="reference">
      <h1 tabIndex={-1}>Python to TypeScript phrasebook</h1>
      <p>
        What you would write in Python, what to write in TypeScript, and where the two differ. Each
        chapter lists its idioms, and then the syntax and built-ins that it teaches. For the rules
        behind them, see{' '}
        <a href={`../${LOOKUP_ARTICLE}/`}>
          how <code>obj.x</code> is found
        </a>
        .
      </p>
      <input
        className="dialog-field"
        type="search"
        aria-label="Filter the phrasebook"
        placeholder="Filter: setattr, Proxy, keyof, ?."
        autoCapitalize="off"
        value={filter}
        onChange={(event) => setTyped({ text: event.target.value, visit })}
      />
      {/* Without the filter, which would have it spoken again at each keystroke. */}
      <p className="visually-hidden" aria-live="polite">
        {shown.length === 0 && 'Nothing found.'}
      </p>
      <p>
        {shown.length === 0 && (
          <>
            No phrase contains “<span translate="no">{filter}</span>”.
          </>
        )}
      </p>
      {shown.map(({ id, title, rows, constructs }) => (
        <section key={id}>
          <h2 id={id}>{title}</h2>
          <Table caption="Idioms" noteHeading="The difference" rows={rows} />
          <Table
            caption="Syntax and built-ins"
            noteHeading="What it does"
            rows={constructs}
            target={target}
          />
        </section>
      ))}
    </main>
  );
}
