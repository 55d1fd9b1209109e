const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** `text` in a span with an inline style, or bare when the style is empty. */
export function styledText(text: string, style: string): string {
  return style ? `<span style="${escapeHtml(style)}">${escapeHtml(text)}</span>` : escapeHtml(text);
}
