import type { ComponentProps, ReactNode } from 'react';
import { commentedOptions } from '../snippet/option-comments.ts';
import { isOn, type OptionName } from '../snippet/option-values.ts';
import { positionAt } from '../snippet/position.ts';
import { EXTRA_FLAGS, STRICT_FLAGS, type Snippet } from '../snippet/snippet.ts';
import { useStore } from '../state/use-store.ts';
import type { Profile } from '../storage/profile.ts';
import { OneOf, Tick } from './controls.tsx';
import { EXPLANATIONS } from './explanations.ts';
import './options.css';

interface CodeOptionsProps {
  inForce: Snippet;
  onChange(name: OptionName, on: boolean): void;
  /** Goes back to the site's defaults. Absent where the options are those already. */
  onRestore?: () => void;
}

interface OptionsPanelProps extends CodeOptionsProps {
  profile: Profile;
  /** The code is a lesson's, so only the editor's preferences can change. */
  fixed: boolean;
}

const FONT_SIZES = { Small: 'small', Medium: 'medium', Large: 'large', Largest: 'largest' };

export function OptionsPanel({ profile, fixed, ...code }: OptionsPanelProps): ReactNode {
  const { fontSize, wrapLines } = useStore(profile.preferences);
  return (
    <div className="options">
      <section>
        <h3>The editor, on every page</h3>
        <OneOf
          label="Font size"
          choices={FONT_SIZES}
          value={fontSize}
          onChange={(size) => profile.prefer('fontSize', size)}
        />
        <Tick
          label="Wrap long lines"
          about="Touch screens and narrow ones always wrap."
          on={wrapLines}
          onChange={(on) => profile.prefer('wrapLines', on)}
        />
      </section>
      {fixed ? (
        <p className="dialog-note">
          This code belongs to a lesson, so its language and compiler options are fixed. You can
          change them for your own code in the playground.
        </p>
      ) : (
        <CodeOptions {...code} />
      )}
    </div>
  );
}

function CodeOptions({ inForce, onChange, onRestore }: CodeOptionsProps): ReactNode {
  const held = commentedOptions(inForce.text);
  const control = (name: OptionName): Omit<ComponentProps<typeof Tick>, 'label' | 'on'> => {
    const offset = held.get(name)?.offset;
    return {
      about: EXPLANATIONS[name],
      heldOnLine: offset === undefined ? undefined : positionAt(inForce.text, offset).line,
      onChange: (on) => onChange(name, on),
    };
  };
  const on = (name: OptionName): boolean => isOn(inForce.options, name);
  const flag = (name: OptionName): ReactNode => (
    <Tick key={name} isFlag label={name} on={on(name)} {...control(name)} />
  );
  return (
    <>
      <section>
        <h3>How this code runs</h3>
        <OneOf
          label="Language"
          choices={{ TypeScript: false, JavaScript: true }}
          value={on('javascript')}
          {...control('javascript')}
        />
        <OneOf
          label="Scope"
          choices={{ Module: false, Script: true }}
          value={on('script')}
          {...control('script')}
        />
        {flag('experimentalDecorators')}
        {flag('useDefineForClassFields')}
      </section>
      <section>
        <h3>How its types are checked</h3>
        <Tick label="DOM types" on={on('dom')} {...control('dom')} />
        {flag('checkJs')}
        {flag('strict')}
        <div className="options-nested">{STRICT_FLAGS.map(flag)}</div>
        {EXTRA_FLAGS.filter((name) => name !== 'checkJs').map(flag)}
      </section>
      <div className="dialog-actions">
        <button className="button button-outline" aria-disabled={!onRestore} onClick={onRestore}>
          Restore the defaults
        </button>
        <p className="dialog-note">
          A comment such as <code>{'// @strict: false'}</code> sets an option too. Links and drafts
          keep these options.
        </p>
      </div>
    </>
  );
}
