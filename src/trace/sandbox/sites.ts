import { bare } from '../../inspect/shared/primordials.ts';
import { NOWHERE, type Site, type TracedModule } from '../shared/program.ts';

/** The sites of the snippet and of its packages, by id. */
export const sites: Record<number, Site | undefined> = bare({});

export function sitesOf(module: Omit<TracedModule, 'code'>): Site[] {
  const parsed = JSON.parse(module.sites) as Site[];
  for (const site of parsed) {
    site.package = module.package;
    site.range = NOWHERE;
  }
  return parsed;
}

export function register(site: Site): void {
  bare(site);
  bare(site.spelling);
  if (site.names) bare(site.names);
  sites[site.id] = site;
}
