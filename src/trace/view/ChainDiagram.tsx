import { Fragment, type ReactNode } from 'react';
import type { Step } from '../shared/step.ts';
import { pathOf, type Link } from './path.ts';

const MAX_MEMBERS = 3;

interface BoxProps extends Omit<Link, 'arrow' | 'trap'> {
  /** The key that was looked for. */
  sought?: string;
}

function Box({ object, light, sought, lit, lost, added }: BoxProps): ReactNode {
  // The members that matter must be in sight, so others give way to them.
  const needed = object.members.filter(({ key }) => [sought, lost?.key, ...lit].includes(key));
  const others = object.members
    .filter((member) => !needed.includes(member))
    .slice(0, Math.max(0, MAX_MEMBERS - needed.length));
  const members = object.members.filter((each) => needed.includes(each) || others.includes(each));
  const more = object.more + object.members.length - members.length;
  return (
    <div className="trace-box" data-light={light}>
      <div className="trace-box-name">{object.name}</div>
      {object.handler && <div className="trace-member trace-quiet">proxy</div>}
      {members.map(({ key, kind, preview }) => (
        <div
          key={key}
          className="trace-member"
          data-kind={kind}
          data-lit={lit.includes(key) || undefined}
          data-lost={key === lost?.key ? lost.note : undefined}
        >
          <span>
            {key}: {preview}
          </span>
        </div>
      ))}
      {added && (
        <div className="trace-member" data-lit>
          + {added}
        </div>
      )}
      {more > 0 && <div className="trace-member trace-quiet">{more} more</div>}
      {!object.handler && !added && members.length + more === 0 && (
        <div className="trace-member trace-quiet">nothing of its own</div>
      )}
    </div>
  );
}

function Arrow({ label, lit, down }: { label: string; lit: boolean; down?: boolean }): ReactNode {
  return (
    <div className={down ? 'trace-arrow-down' : 'trace-arrow'} data-lit={lit || undefined}>
      {label}
    </div>
  );
}

interface ChainProps {
  links: Link[];
  sought: string | undefined;
  /** The lookup ran off the end. */
  missing: boolean;
}

function Chain({ links, sought, missing }: ChainProps): ReactNode {
  return (
    <div className="trace-chain">
      {links.map(({ arrow, trap, ...link }, at) => (
        <Fragment key={at}>
          {at > 0 && <Arrow label={arrow} lit={link.light !== undefined} />}
          <div className="trace-column">
            <Box {...link} sought={sought} />
            {link.object.handler && (
              <>
                <Arrow down label="handler" lit={trap !== undefined} />
                <Box object={link.object.handler} light={trap ? 'found' : undefined} lit={[trap]} />
              </>
            )}
          </div>
        </Fragment>
      ))}
      {missing && (
        <>
          <Arrow label="" lit />
          <div className="trace-end">not found</div>
        </>
      )}
    </div>
  );
}

/**
 * The receiver and what stands behind it, with the lookup's path lit: prototypes and any proxy's
 * target and handler, or an MRO with the metaclass's below it.
 */
export function ChainDiagram({ step }: { step: Step }): ReactNode {
  const links = pathOf(step);
  const own = links.filter(({ object }) => object.role !== 'metaclass');
  const meta = links.filter(({ object }) => object.role === 'metaclass');
  const missing = step.resolution?.how === 'missing';
  return (
    <>
      <Chain links={own} sought={step.key} missing={missing && !meta[0]} />
      {meta[0] && (
        <>
          <Arrow
            down
            label={`metaclass of ${own.find(({ object }) => object.role === 'class')?.object.name ?? step.receiver}`}
            lit={meta[0].light !== undefined}
          />
          <Chain links={meta} sought={step.key} missing={missing} />
        </>
      )}
    </>
  );
}
