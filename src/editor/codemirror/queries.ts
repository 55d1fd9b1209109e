import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import { queryClass, type DrawnQuery } from '../type-queries.ts';

export const setQueries = StateEffect.define<readonly DrawnQuery[]>();

export const queriesField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(drawn, { changes, effects, newDoc }) {
    const queries: readonly DrawnQuery[] | undefined = effects.find((each) =>
      each.is(setQueries),
    )?.value;
    if (!queries) return drawn.map(changes);
    return Decoration.set(
      queries
        .filter(({ line, text }) => text && line <= newDoc.lines)
        .map((query) =>
          Decoration.widget({ widget: new QueryWidget(query), side: 1 }).range(
            newDoc.line(query.line).to,
          ),
        ),
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

class QueryWidget extends WidgetType {
  readonly query: DrawnQuery;

  constructor(query: DrawnQuery) {
    super();
    this.query = query;
  }

  override eq({ query }: QueryWidget): boolean {
    return query.text === this.query.text && query.pending === this.query.pending;
  }

  /** A tap on the answer puts the cursor at the end of its comment. */
  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), {
      className: queryClass(this.query),
      textContent: this.query.text,
    });
  }
}
