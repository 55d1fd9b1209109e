/**
 * Tells monaco.css which of Find's controls a tooltip belongs above. Monaco measures from the
 * window and draws from the page, so on a scrolled page its own placing is too high.
 */
export function anchorFindTooltips(host: HTMLElement, signal: AbortSignal): void {
  const follow = ({ target }: Event): void => {
    if (!(target instanceof Element) || target.closest('.context-view')) return;
    const inFind = host.toggleAttribute('data-in-find', target.closest('.find-widget') !== null);
    if (inFind) host.style.setProperty('--control-top', `${target.getBoundingClientRect().top}px`);
  };
  for (const type of ['mouseover', 'focusin']) host.addEventListener(type, follow, { signal });
}
