import { useRef, useState, type ReactNode } from 'react';
import type { PhrasebookSection } from '../../lessons/shared/phrasebook.ts';
import { lessonPath } from '../shared/page.ts';
import { useScrollAndFocus } from './use-scroll-and-focus.ts';
import './reference-page.css';

export function ReferencePage({ sections }: { sections: PhrasebookSection[] }): ReactNode {
  const main = useRef<HTMLElement>(null);
  useScrollAndFocus(main);
  const [filter, setFilter] = useState('');
  const wanted = filter.trim().toLowerCase();
  const shown = sections
    .map((section) => ({
      ...section,
      rows: section.rows.filter((row) =>
        `${row.python} ${row.typescript}`.toLowerCase().includes(wanted),
      ),
    }))
    .filter(({ rows }) => rows.length > 0);
  return (
    <main id="main" ref={main} className="reference">
      <h1 tabIndex={-1}>Python to TypeScript phrasebook</h1>
      <p>What you would write in Python, what to write in TypeScript, and where the two differ.</p>
      <input
        className="dialog-field"
        type="search"
        aria-label="Filter the phrasebook"
        placeholder="Filter: setattr, Proxy, enum…"
        autoCapitalize="off"
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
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
      {shown.map(({ id, title, rows }) => (
        <section key={id}>
          <h2 id={id}>{title}</h2>
          <table aria-labelledby={id}>
            <thead>
              <tr>
                <th translate="no">Python</th>
                <th translate="no">TypeScript</th>
                <th>The difference</th>
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr key={row.lessonId + row.python + row.typescript}>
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
        </section>
      ))}
    </main>
  );
}
