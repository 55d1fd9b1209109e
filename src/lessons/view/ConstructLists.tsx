import type { ReactNode } from 'react';
import { constructAnchor, type LessonConstructs } from '../shared/constructs.ts';
import './constructs.css';

interface CodeLinksProps {
  label: string;
  links: { id: string; typescript: string; href: string }[];
}

function CodeLinks({ label, links }: CodeLinksProps): ReactNode {
  return (
    <p className="construct-links">
      {label}
      {links.map(({ id, typescript, href }) => (
        <a key={id} href={href}>
          <code>{typescript}</code>
        </a>
      ))}
    </p>
  );
}

export function BuildsOn({ rows }: { rows: LessonConstructs['buildsOn'] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <nav className="constructs" aria-label="Builds on">
      <CodeLinks
        label="Builds on"
        links={rows.map((row) => ({ ...row, href: `../${row.lessonId}/` }))}
      />
      <details>
        <summary>Explain {rows.length === 1 ? 'this' : 'these'} here</summary>
        <dl>
          {rows.map(({ id, typescript, python, explanationHtml }) => (
            <div key={id}>
              <dt>
                <code>{typescript}</code> Python: <span translate="no">{python}</span>
              </dt>
              <dd>
                <p dangerouslySetInnerHTML={{ __html: explanationHtml }} />
              </dd>
            </div>
          ))}
        </dl>
      </details>
    </nav>
  );
}

export function Introduces({ rows }: { rows: LessonConstructs['introduces'] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <nav className="constructs constructs-new" aria-label="New in this lesson">
      <CodeLinks
        label="New in this lesson"
        links={rows.map((row) => ({ ...row, href: `../../reference/#${constructAnchor(row.id)}` }))}
      />
    </nav>
  );
}
