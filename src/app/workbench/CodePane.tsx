import type { ReactNode, RefObject } from 'react';
import { MenderContext } from '../../advice/MendButton.tsx';
import { Editor, type EditorHandle } from '../../editor/Editor.tsx';
import { LANGUAGES } from '../../editor/engine.ts';
import type { Jump } from '../../output/EntryText.tsx';
import { useStore } from '../../state/use-store.ts';
import { ProblemList } from '../../typecheck/ProblemList.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { useServices } from '../use-services.ts';
import { CODE_PANE_ID, tabId } from './LanguageTabs.tsx';
import { useLineNotes } from './use-line-notes.ts';
import { useMender } from './use-mender.ts';
import { useMarkedLines } from './use-marked-lines.ts';

interface CodePaneProps {
  editor: RefObject<EditorHandle | null>;
  onJump: Jump;
  onRun(): void;
}

export function CodePane({ editor, onJump, onRun }: CodePaneProps): ReactNode {
  const { session, profile } = useServices();
  const { fontSize, wrapLines } = useStore(profile.preferences);
  const mender = useMender('typescript', onJump);
  const { key, starter, pythonStarter, python, example } = useStore(session.document);
  const language = useStore(session.language);
  const shown = session.shown;
  const snippet = useStore(shown.snippet);
  const { problems, text: checked, failure } = useStore(session.problems.view);
  const typed = language === 'typescript';
  const { trace, outdated, selected } = useStore(session.tracing.view);
  const notes = useLineNotes(trace !== undefined);
  const markedLines = useMarkedLines(typed);
  const highlighted = typed ? starter : pythonStarter;
  const retry = { label: 'Retry', perform: () => session.problems.update(shown.inForce) };
  const tabbed = python !== undefined && !example;
  const step = outdated || trace?.run.stale ? undefined : trace?.steps[selected ?? -1]?.range;
  return (
    <div
      id={CODE_PANE_ID}
      className="bench-pane"
      role={tabbed ? 'tabpanel' : 'group'}
      aria-labelledby={tabId(language)}
    >
      <div className="bench-editor" onFocus={() => session.downloads.hastenStripper()}>
        <Editor
          ref={editor}
          documentKey={`${language} ${key}`}
          language={language}
          label={`${LANGUAGES[language].name} code`}
          text={snippet.text}
          options={shown.inForce.options}
          initialHtml={snippet.text === highlighted?.text ? highlighted.html : undefined}
          problems={typed ? problems : undefined}
          highlight={step}
          notes={notes}
          fontSize={fontSize}
          wrapLines={wrapLines}
          {...markedLines}
          load={useStore(session.downloads.editorWanted)}
          onChange={(text) => shown.edit(text)}
          onRun={onRun}
          onFormat={typed ? () => void session.format() : undefined}
          onReady={() => session.warmUp()}
        />
      </div>
      {typed && failure && <Notice trouble message={failure} actions={[retry]} />}
      <MenderContext value={mender}>
        {typed && <ProblemList problems={problems} text={checked} onJump={onJump} />}
      </MenderContext>
    </div>
  );
}
