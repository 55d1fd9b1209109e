import { useRef, type ReactNode } from 'react';
import { exampleFragment } from '../../examples/shared/example-link.ts';
import type { Article } from '../../lessons/shared/article.ts';
import { BuiltHtml } from '../../ui/BuiltHtml.tsx';
import { useServices } from '../use-services.ts';
import { useLiveExamples } from './use-live-examples.ts';
import { useScrollAndFocus } from './use-scroll-and-focus.ts';

export function ArticlePage({ article }: { article: Article }): ReactNode {
  const { router } = useServices();
  const main = useRef<HTMLElement>(null);
  useScrollAndFocus(main);
  useLiveExamples(main, `${article.id}/`, (example) => {
    router.navigate(router.urlOf(`play/#${exampleFragment(example)}`));
  });
  return (
    <main id="main" ref={main} className="lesson reference-article">
      <p className="eyebrow">Reference</p>
      <h1 tabIndex={-1} dangerouslySetInnerHTML={{ __html: article.titleHtml }} />
      <BuiltHtml html={article.html} />
    </main>
  );
}
