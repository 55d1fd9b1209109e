import type { ReactNode, RefObject } from 'react';
import { Editor, type EditorHandle } from '../../editor/Editor.tsx';
import type { Jump } from '../../output/EntryText.tsx';
import { useStore } from '../../state/use-store.ts';
import { ProblemList } from '../../typecheck/ProblemList.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { useServices } from '../use-services.ts';

interface CodePaneProps {
  editor: RefObject<EditorHandle | null>;
  onJump: Jump;
}

export function CodePane({ editor, onJump }: CodePaneProps): ReactNode {
  const { session } = useServices();
  const { key, starter } = useStore(session.document);
  const snippet = useStore(session.code.snippet);
  const { problems, failure } = useStore(session.problems.view);
  const retry = { label: 'Retry', perform: () => session.problems.update(snippet) };
  return (
    <div className="bench-pane">
      <div className="bench-editor">
        <Editor
          ref={editor}
          documentKey={key}
          language="typescript"
          label="TypeScript code"
          text={snippet.text}
          options={snippet.options}
          initialHtml={snippet.text === starter?.text ? starter.html : undefined}
          problems={problems}
          load={useStore(session.editorWanted)}
          onChange={(text) => session.code.edit(text)}
          onRun={() => session.run()}
          onReady={() => session.warmUp()}
        />
      </div>
      {failure && <Notice trouble message={failure} actions={[retry]} />}
      <ProblemList problems={problems} onJump={onJump} />
    </div>
  );
}
