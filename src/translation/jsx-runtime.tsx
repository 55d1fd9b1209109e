/** All JSX compiles to these functions, through `jsxImportSource` and `#jsx` in package.json. */
import {
  createElement as create,
  type ElementType,
  type Key,
  type ReactElement,
  type ReactNode,
} from 'react';
import * as react from 'react/jsx-runtime';
import { translatable, type Props } from './translatable.tsx';

export { Fragment, type JSX } from 'react/jsx-runtime';

export function jsx(type: ElementType, props: Props, key?: Key): ReactElement {
  return react.jsx(type, translatable(type, props), key);
}

export function jsxs(type: ElementType, props: Props, key?: Key): ReactElement {
  const changed = translatable(type, props);
  return (Array.isArray(changed.children) ? react.jsxs : react.jsx)(type, changed, key);
}

export function jsxDEV(type: ElementType, props: Props, key?: Key, many?: boolean): ReactElement {
  return (many ? jsxs : jsx)(type, props, key);
}

/** The compiler falls back on this where a `key` follows a spread. */
export function createElement(type: ElementType, props: Props, ...rest: ReactNode[]): ReactElement {
  const given = rest.length > 0 ? { ...props, children: rest.length > 1 ? rest : rest[0] } : props;
  const { children, ...others } = translatable(type, given);
  return create(type, others, ...(rest.length > 1 ? [children].flat() : [children]));
}
