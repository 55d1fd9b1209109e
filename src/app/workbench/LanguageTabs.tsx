import type { KeyboardEvent, ReactNode } from 'react';
import { LANGUAGES } from '../../editor/engine.ts';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';

export function LanguageTabs(): ReactNode {
  const { session } = useServices();
  const current = useStore(session.language);
  if (useStore(session.document).python === undefined)
    return <span className="bench-title">TypeScript</span>;

  const onKeyDown = ({ key, currentTarget }: KeyboardEvent): void => {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const other = currentTarget.querySelector<HTMLElement>('[aria-selected=false]');
    other?.focus();
    other?.click();
  };
  return (
    <div className="bench-tabs" role="tablist" aria-label="Language" onKeyDown={onKeyDown}>
      {(['typescript', 'python'] as const).map((language) => (
        <button
          key={language}
          role="tab"
          aria-selected={language === current}
          tabIndex={language === current ? 0 : -1}
          onClick={() => session.language.set(language)}
        >
          {LANGUAGES[language].name}
        </button>
      ))}
    </div>
  );
}
