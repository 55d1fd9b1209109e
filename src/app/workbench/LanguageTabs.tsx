import { useSyncExternalStore, type KeyboardEvent, type ReactNode } from 'react';
import { LANGUAGES, type Language } from '../../editor/engine.ts';
import { useStore } from '../../state/use-store.ts';
import { useServices } from '../use-services.ts';

export const CODE_PANE_ID = 'code-pane';
export const tabId = (language: Language): string => `${language}-tab`;

const KEY_TARGETS: Record<string, string> = {
  ArrowLeft: '[aria-selected=false]',
  ArrowRight: '[aria-selected=false]',
  Home: '[role=tab]:first-child',
  End: '[role=tab]:last-child',
};

export function LanguageTabs(): ReactNode {
  const { session } = useServices();
  const current = useStore(session.language);
  const { python, example } = useStore(session.document);
  const isJavaScript = (): boolean => session.code.inForce.options.javascript === true;
  const javascript = useSyncExternalStore(
    session.code.snippet.subscribe,
    isJavaScript,
    isJavaScript,
  );
  const nameOf = (language: Language): string =>
    language === 'typescript' && javascript ? 'JavaScript' : LANGUAGES[language].name;
  if (python === undefined || example)
    return (
      <span id={tabId(current)} className="bench-title" translate="no">
        {nameOf(current)}
      </span>
    );

  const onKeyDown = (event: KeyboardEvent): void => {
    const target = KEY_TARGETS[event.key];
    if (!target || event.altKey || event.metaKey) return;
    event.preventDefault();
    const tab = event.currentTarget.querySelector<HTMLElement>(target);
    tab?.focus();
    tab?.click();
  };
  return (
    <div className="bench-tabs" role="tablist" aria-label="Language" onKeyDown={onKeyDown}>
      {(['typescript', 'python'] as const).map((language) => (
        <button
          key={language}
          id={tabId(language)}
          role="tab"
          translate="no"
          aria-controls={CODE_PANE_ID}
          aria-selected={language === current}
          tabIndex={language === current ? 0 : -1}
          onClick={() => session.language.set(language)}
        >
          {nameOf(language)}
        </button>
      ))}
    </div>
  );
}
