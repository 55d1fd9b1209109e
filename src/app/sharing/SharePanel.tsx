import { Code, Copy, Download, FileText, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { LANGUAGES } from '../../editor/engine.ts';
import { embedCode, toMarkdown } from '../../share/exports.ts';
import { CHAT_LINK_LIMIT } from '../../share/link.ts';
import { copyText } from '../../ui/clipboard.ts';
import { useEscape } from '../../ui/use-shortcut.ts';
import { useServices } from '../use-services.ts';
import type { Links } from './links.ts';
import { downloadSnippet, exportedCode } from './snippet-files.ts';
import './sharing.css';

interface SharePanelProps {
  links: Links;
  copied?: boolean;
  /** `hadFocus` says that the focus is about to be lost with the panel. */
  onClose(hadFocus: boolean): void;
}

const outcome = (what: string, copied?: boolean): string =>
  copied === undefined
    ? ''
    : copied
      ? `${what} copied.`
      : `The browser refused to copy. Select the ${what.toLowerCase()} and copy it.`;

export function SharePanel({ links, copied, onClose }: SharePanelProps): ReactNode {
  const { session } = useServices();
  const languageName = LANGUAGES[session.language.get()].name;
  const panel = useRef<HTMLElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [extra, setExtra] = useState<{ name: string; text: string; copied: boolean }>();
  const copy = async (name: string, text: string): Promise<void> =>
    setExtra({ name, text, copied: await copyText(text) });

  useEffect(() => {
    if (copied === false) field.current?.select();
  }, [copied]);
  useEscape(() => onClose(panel.current?.contains(document.activeElement) ?? false));

  return (
    <section className="share" aria-label="Sharing" ref={panel}>
      <div className="share-row">
        <input
          ref={field}
          aria-label="Share link"
          readOnly
          value={links.page}
          onFocus={({ target }) => target.select()}
        />
        <button className="button" aria-label="Close sharing" onClick={() => onClose(true)}>
          <X />
        </button>
      </div>
      {extra && extra.name !== 'Link' && (
        <textarea
          aria-label={extra.name}
          readOnly
          rows={2}
          value={extra.text}
          onFocus={({ target }) => target.select()}
        />
      )}
      <p aria-live="polite">
        <strong>{extra ? outcome(extra.name, extra.copied) : outcome('Link', copied)}</strong>{' '}
        {links.page.length > CHAT_LINK_LIMIT
          ? `This link is ${links.page.length.toLocaleString('en')} characters long, and some chats cut off at ${CHAT_LINK_LIMIT.toLocaleString('en')}. You can download the code instead.`
          : 'The code is inside the link, and no server sees it.'}
      </p>
      <div className="share-row share-actions">
        <button className="button" onClick={() => void copy('Link', links.page)}>
          <Copy />
          Copy link
        </button>
        <button
          className="button"
          onClick={() => {
            const { text, language } = exportedCode(session);
            void copy('Markdown', toMarkdown(text, language, links.page));
          }}
        >
          <FileText />
          Copy as Markdown
        </button>
        <button
          className="button"
          onClick={() => void copy('Embed code', embedCode(links.embed, languageName))}
        >
          <Code />
          Copy embed code
        </button>
        <button className="button" onClick={() => downloadSnippet(session)}>
          <Download />
          Download
        </button>
      </div>
    </section>
  );
}
