/**
 * A browser's translator swaps text nodes for elements of its own. React then updates a node that
 * has left the page, or throws when it removes one. It holds on to no text that is an element's
 * only child, so here every text becomes one.
 */
import { createElement, Fragment, type ElementType, type ReactNode } from 'react';

export interface Props {
  children?: ReactNode;
  [name: string]: unknown;
}

const CODE_TAGS: ReadonlySet<unknown> = new Set(['code', 'kbd', 'pre', 'samp', 'textarea']);
/** A flex container drops bare white space, but would make room for a span of it. */
const NO_BOX = { display: 'contents' };

const isText = (child: unknown): child is string | number =>
  typeof child === 'string' || typeof child === 'number';
const isNothing = (child: unknown): boolean => child == null || typeof child === 'boolean';

function inSpan(text: string, key?: string): ReactNode {
  if (!text) return null;
  const style = text.trim() ? undefined : NO_BOX;
  return createElement('span', { key, style, suppressHydrationWarning: true }, text);
}

/** Neighbouring texts share a span, and so stay one phrase. Other children keep their indexes. */
function wrapTexts(children: ReactNode): ReactNode {
  if (isText(children)) return inSpan(String(children));
  if (!Array.isArray(children)) return children;
  if (!children.some((child) => isText(child) || Array.isArray(child))) return children;
  let phrase = '';
  return children.map((child, index) => {
    if (!isText(child)) return wrapTexts(child);
    phrase += child;
    if (isText(children[index + 1])) return null;
    const span = inSpan(phrase, `text ${index}`);
    phrase = '';
    return span;
  });
}

/** The text that these children come to, if there is nothing else among them. */
function soleText(children: unknown): string | undefined {
  if (isText(children)) return String(children);
  if (!Array.isArray(children) || !children.some(isText)) return undefined;
  const allText = children.every((child) => isText(child) || isNothing(child));
  return allText ? children.filter(isText).join('') : undefined;
}

/** The props of an element that a translator can work on without harm. */
export function translatable(type: ElementType, props: Props): Props {
  if (type === Fragment) return { ...props, children: wrapTexts(props.children) };
  if (typeof type !== 'string' || props.translate === 'no') return props;
  if (CODE_TAGS.has(type)) return { translate: 'no', ...props };
  const text = soleText(props.children);
  // The text may have been translated before the page's script arrived.
  if (text !== undefined) return { ...props, children: text, suppressHydrationWarning: true };
  const children = wrapTexts(props.children);
  return children === props.children ? props : { ...props, children };
}
