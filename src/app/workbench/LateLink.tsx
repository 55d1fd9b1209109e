import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';

/** A link to the current code. Its address is too costly to rebuild on every keystroke. */
export function LateLink({
  address,
  onFail,
  children,
}: {
  address(): string | Promise<string>;
  onFail?: () => void;
  children: ReactNode;
}): ReactNode {
  const link = useRef<HTMLAnchorElement>(null);
  const refresh = useEffectEvent(() => {
    const point = (href: string): void => link.current?.setAttribute('href', href);
    const next = address();
    if (typeof next === 'string') return point(next);
    // Until then it leads nowhere, and not to earlier code.
    link.current?.removeAttribute('href');
    next.then(point, onFail);
  });
  useEffect(() => {
    const element = link.current;
    const listener = (): void => refresh();
    const watcher = new IntersectionObserver(([entry]) => entry?.isIntersecting && listener());
    if (element) watcher.observe(element);
    for (const type of ['pointerdown', 'focus', 'click']) element?.addEventListener(type, listener);
    return () => watcher.disconnect();
  }, []);
  return (
    <a ref={link} className="button" href="#" target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}
