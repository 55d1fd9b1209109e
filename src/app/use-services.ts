import { createContext, useContext } from 'react';
import { useStore } from '../state/use-store.ts';
import { rootFrom } from './shared/page.ts';
import type { Services } from './services.ts';

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = useContext(ServicesContext);
  if (!services) throw new Error('useServices needs to be inside <App>.');
  return services;
}

/** The relative address of the site's root, to put before a path in a link. */
export function useRoot(): string {
  return rootFrom(useStore(useServices().router.page));
}
