import { useId, type ReactNode } from 'react';
import { InlineCode } from '../ui/InlineCode.tsx';

interface ControlProps {
  label: string;
  /** Backticks mark code. */
  about?: string;
  /** The line of the comment that sets this option, which the control then cannot change. */
  heldOnLine?: number;
}

function About({ id, about, heldOnLine }: Omit<ControlProps, 'label'> & { id: string }): ReactNode {
  return (
    <div id={id} className="option-about">
      {about && (
        <p>
          <InlineCode text={about} />
        </p>
      )}
      {heldOnLine !== undefined && (
        <p className="option-held">
          Set by the comment on line {heldOnLine}. Change or remove it there.
        </p>
      )}
    </div>
  );
}

export function Tick({
  label,
  isFlag,
  on,
  onChange,
  ...about
}: ControlProps & { isFlag?: boolean; on: boolean; onChange(on: boolean): void }): ReactNode {
  const id = useId();
  return (
    <div className="option option-tick">
      <label>
        <input
          type="checkbox"
          checked={on}
          disabled={about.heldOnLine !== undefined}
          aria-describedby={id}
          onChange={({ target }) => onChange(target.checked)}
        />
        {isFlag ? <code>{label}</code> : label}
      </label>
      <About id={id} {...about} />
    </div>
  );
}

export function OneOf<Value>({
  label,
  choices,
  value,
  onChange,
  ...about
}: ControlProps & {
  choices: Record<string, Value>;
  value: Value;
  onChange(value: Value): void;
}): ReactNode {
  const id = useId();
  return (
    <div className="option" role="radiogroup" aria-label={label} aria-describedby={id}>
      <div className="option-choices">
        <strong>{label}</strong>
        {Object.entries(choices).map(([name, choice]) => (
          <label key={name}>
            <input
              type="radio"
              name={id}
              checked={choice === value}
              disabled={about.heldOnLine !== undefined}
              onChange={() => onChange(choice)}
            />
            {name}
          </label>
        ))}
      </div>
      <About id={id} {...about} />
    </div>
  );
}
