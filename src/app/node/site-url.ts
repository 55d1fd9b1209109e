/** Reads the `DUNDERLAND_SITE_URL` setting as the address of the site's root, ending in a slash. */
export function parseSiteUrl(setting: string | undefined): string | undefined {
  if (!setting?.trim()) return undefined;
  const url = URL.canParse(setting) ? new URL(setting) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname) {
    throw new Error(
      'DUNDERLAND_SITE_URL must be an address such as https://example.org/learn/, ' +
        `with no user name, query or fragment, not "${setting}".`,
    );
  }
  return url.href.endsWith('/') ? url.href : `${url.href}/`;
}
