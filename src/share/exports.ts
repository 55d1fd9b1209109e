export function toMarkdown(text: string, language: 'ts' | 'js' | 'python', link?: string): string {
  const runs = text.match(/`+/g) ?? [];
  const fence = '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length), 2) + 1);
  const block = `${fence}${language}\n${text}${text.endsWith('\n') ? '' : '\n'}${fence}\n`;
  if (!link) return block;
  const address = link.replace(/\s/g, encodeURIComponent).replace(/[\\()<>]/g, '\\$&');
  return `${block}\n[Run it in Dunderland](${address})\n`;
}

export function embedCode(embedUrl: string, language = 'TypeScript'): string {
  const source = embedUrl.replace(/[&"'<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<iframe src="${source}" title="${language} snippet in Dunderland" width="100%" height="480" loading="lazy" style="border: 0"></iframe>`;
}
