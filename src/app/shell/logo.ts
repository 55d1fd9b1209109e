const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#5a3fc4"/><path d="M7.5 22.5h6m5 0h6" stroke="#fff" stroke-width="3.5" stroke-linecap="round"/><circle cx="10.5" cy="12" r="2" fill="#d5cbff"/><circle cx="21.5" cy="12" r="2" fill="#d5cbff"/></svg>';

/** Inline, because a relative address would go wrong when the page's own address changes. */
export const LOGO_URL = `data:image/svg+xml,${encodeURIComponent(SVG)}`;
