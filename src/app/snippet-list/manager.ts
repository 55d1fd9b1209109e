/** All that loads when the list of snippets is first used. */
export { keepLink, restoreOpen, startNew } from './actions.ts';
export { SnippetManager } from './SnippetManager.tsx';
