import { useState, type ReactNode } from 'react';
import type { Member, Snapshot } from '../inspect/shared/entry.ts';

interface RowProps {
  snapshot: Snapshot;
  node: number;
  member?: Member;
}

function Members({ snapshot, node }: RowProps): ReactNode {
  const { members = [], truncated } = snapshot.nodes[node] ?? {};
  return (
    <ul className="output-tree">
      {members.map((member, index) => (
        <Row key={index} snapshot={snapshot} node={member.node} member={member} />
      ))}
      {truncated && <li className="output-tree-note">… more than was recorded</li>}
    </ul>
  );
}

function Row({ snapshot, node, member }: RowProps): ReactNode {
  const [open, setOpen] = useState(false);
  const value = snapshot.nodes[node];
  if (!value) return null;
  const hidden = member && !member.enumerable && ['property', 'accessor'].includes(member.kind);
  const label = (
    <>
      {member && (
        <span className="output-key" data-kind={member.kind} data-hidden={hidden || undefined}>
          {member.key}:{' '}
        </span>
      )}
      {value.preview}
      {hidden && <span className="output-tree-note"> non-enumerable</span>}
    </>
  );
  if (!value.members?.length && !value.truncated) return <li>{label}</li>;
  return (
    <li>
      <button className="output-branch" aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
      </button>
      {open && <Members snapshot={snapshot} node={node} />}
    </li>
  );
}

/** The inside of the logged objects. One object needs no row of its own. */
export function ValueTree({ snapshot }: { snapshot: Snapshot }): ReactNode {
  const [first, ...others] = snapshot.roots;
  if (first !== undefined && others.length === 0)
    return <Members snapshot={snapshot} node={first} />;
  return (
    <ul className="output-tree">
      {snapshot.roots.map((root, index) => (
        <Row key={index} snapshot={snapshot} node={root} />
      ))}
    </ul>
  );
}
