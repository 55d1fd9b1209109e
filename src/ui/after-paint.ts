/** Calls back once the next frame has been painted. A hidden tab paints none, and does not wait. */
export function afterPaint(callback: () => void): void {
  if (document.hidden) setTimeout(callback);
  else requestAnimationFrame(() => setTimeout(callback));
}
