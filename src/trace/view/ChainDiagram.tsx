import { Fragment, type ReactNode } from 'react';
import type { ObjectView, Step } from '../shared/step.ts';

const MAX_MEMBERS = 3;

/** `passed`: the lookup went through. `found`: it ended here. */
type Light = 'passed' | 'found' | undefined;

interface BoxProps {
  object: ObjectView;
  light: Light;
  litKey: string | undefined;
  /** A member that this step adds. */
  added?: string;
}

function Box({ object, light, litKey, added }: BoxProps): ReactNode {
  // The member that was looked for must be in sight, so others give way to it.
  const last =
    object.members.findIndex(({ key }) => key === litKey) >= MAX_MEMBERS
      ? MAX_MEMBERS - 1
      : MAX_MEMBERS;
  const members = object.members.filter(({ key }, at) => at < last || key === litKey);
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
          data-lit={(light === 'found' && key === litKey) || undefined}
        >
          {key}: {preview}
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

/** How far along the chain the lookup went. */
function reachOf({ resolution, chain }: Step): number {
  if (resolution?.how === 'missing') return chain.length;
  if (!resolution || resolution.how === 'created') return 0;
  return resolution.at + Number(resolution.how === 'trap' && resolution.forwarded);
}

/** The receiver, its prototypes, and any proxy's target and handler, with the lookup's path lit. */
export function ChainDiagram({ step }: { step: Step }): ReactNode {
  const { chain, resolution, key } = step;
  const reach = reachOf(step);
  const trap = resolution?.how === 'trap' ? resolution : undefined;
  const lightAt = (at: number): Light =>
    at > reach ? undefined : at === reach && !trap ? 'found' : 'passed';
  return (
    <div className="trace-chain">
      {chain.map((object, at) => (
        <Fragment key={at}>
          {at > 0 && (
            <Arrow label={chain[at - 1]?.handler ? 'target' : 'prototype'} lit={at <= reach} />
          )}
          <div className="trace-column">
            <Box
              object={object}
              light={lightAt(at)}
              litKey={key}
              added={
                at === 0 && resolution?.how === 'created' && !step.threw
                  ? `${key}: ${step.result ?? '…'}`
                  : undefined
              }
            />
            {object.handler && (
              <>
                <Arrow down label="handler" lit={trap?.at === at} />
                <Box
                  object={object.handler}
                  light={trap?.at === at ? 'found' : undefined}
                  litKey={trap?.trap}
                />
              </>
            )}
          </div>
        </Fragment>
      ))}
      {resolution?.how === 'missing' && (
        <>
          <Arrow label="" lit />
          <div className="trace-label trace-end" data-tone="missing">
            not found
          </div>
        </>
      )}
    </div>
  );
}
