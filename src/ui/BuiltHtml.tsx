import { memo } from 'react';

/** HTML from the site's own build. React would write it afresh on every render of the parent. */
export const BuiltHtml = memo(function BuiltHtml({ html }: { html: string }) {
  return <div dangerouslySetInnerHTML={{ __html: html }} />;
});
