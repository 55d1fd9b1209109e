import { editor, Range } from 'monaco-editor/editor.js';
import { queryClass, type DrawnQuery } from '../type-queries.ts';

interface Block {
  id: string;
  zone: editor.IViewZone;
  body: HTMLElement;
}

/** The scrollbar, and a little air. */
const EDGE_PX = 16;

/** An answer follows its comment if it fits in view there. Any other gets rows of its own below. */
export function createQueryDrawing(
  view: editor.ICodeEditor,
  host: HTMLElement,
): (queries: readonly DrawnQuery[]) => void {
  const inline = view.createDecorationsCollection();
  const blocks: Block[] = [];
  let shown: readonly DrawnQuery[] = [];

  function draw(queries: readonly DrawnQuery[]): void {
    const model = view.getModel();
    if (!model || queries.length + shown.length === 0) return;
    shown = queries;
    const width = Math.max(0, view.getLayoutInfo().contentWidth - EDGE_PX);
    const columns = width / view.getOption(editor.EditorOption.fontInfo).spaceWidth;
    const answers = queries.filter(({ line, text }) => text && line <= model.getLineCount());
    const fits = ({ line, text }: DrawnQuery): boolean =>
      !text.includes('\n') && model.getLineLength(line) + text.length + 2 <= columns;
    inline.set(answers.filter(fits).flatMap((query) => afterComment(query, model)));
    drawBlocks(
      answers.filter((query) => !fits(query)),
      width,
    );
  }

  function drawBlocks(queries: DrawnQuery[], width: number): void {
    view.changeViewZones((zones) => {
      for (const { id } of blocks.splice(queries.length)) zones.removeZone(id);
      for (const [index, query] of queries.entries()) {
        const { id, zone, body } = (blocks[index] ??= addBlock(zones));
        const maxWidth = `${width}px`;
        const font = `${view.getOption(editor.EditorOption.fontInfo).spaceWidth}`;
        body.className = `${queryClass(query)} editor-query-block`;
        const sized = body.style.maxWidth === maxWidth && body.dataset.font === font;
        if (!sized || body.textContent !== query.text) {
          body.textContent = query.text;
          body.style.maxWidth = maxWidth;
          body.dataset.font = font;
          // A zone that is out of view has no size, so it is measured outside.
          zone.heightInPx = host.appendChild(body).offsetHeight;
          zone.domNode.append(body);
        }
        zone.afterLineNumber = query.line;
        zones.layoutZone(id);
      }
    });
  }

  view.onDidLayoutChange(() => draw(shown));
  view.onDidChangeConfiguration(() => draw(shown));
  // Zones must leave with the view that holds them.
  view.onWillChangeModel(() => draw([]));
  return draw;
}

function addBlock(zones: editor.IViewZoneChangeAccessor): Block {
  const zone = { afterLineNumber: 0, heightInPx: 0, domNode: document.createElement('div') };
  return { id: zones.addZone(zone), zone, body: document.createElement('div') };
}

function afterComment(query: DrawnQuery, model: editor.ITextModel): editor.IModelDeltaDecoration[] {
  const { line, text } = query;
  const end = model.getLineMaxColumn(line);
  const cursorStops = editor.InjectedTextCursorStops.None;
  const parts = [{ content: ' ' }, { content: text, inlineClassName: queryClass(query) }];
  return parts.map((part) => ({
    range: new Range(line, end, line, end),
    options: { showIfCollapsed: true, after: { ...part, cursorStops } },
  }));
}
