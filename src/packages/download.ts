import { files } from 'virtual:package-files';
import { createDownloader, type Progress } from '../loading/download.ts';
import linker from './sandbox/linker.ts?script';
import { packagesToLoad } from './shared/imported.ts';
import { reachedFrom, type JobPackages, type ModuleGraph } from './shared/modules.ts';
import { packagesOf } from './shared/names.ts';

export { packagesToLoad };

/** Hears the packages that are being fetched, and the share of their bytes that has arrived. */
export type Report = (names: string[], share: number) => void;

interface Download {
  progress: Progress;
  graph: Promise<ModuleGraph>;
}

/** A download outlives the run that began it, since the next keystroke wants it too. */
const downloads = new Map<string, Download>();
const watchers = new Set<() => void>();

function download(name: string): Download {
  const file = files[name]!;
  const progress = { loaded: 0, total: file.size };
  const graph = createDownloader({ file })(({ loaded }) => {
    progress.loaded = loaded;
    for (const watch of watchers) watch();
  }).then(async (blobs) => JSON.parse(await blobs.file.text()) as ModuleGraph);
  graph.catch(() => downloads.delete(name));
  downloads.set(name, { progress, graph });
  return { progress, graph };
}

export async function fetchPackages(specifiers: string[], report?: Report): Promise<JobPackages> {
  const names = packagesOf(specifiers);
  const wanted = names.map((name) => downloads.get(name) ?? download(name));
  const sum = (key: keyof Progress): number =>
    wanted.reduce((bytes, { progress }) => bytes + progress[key], 0);
  const watch = (): void => report?.(names, sum('loaded') / sum('total'));
  if (sum('loaded') < sum('total')) {
    watchers.add(watch);
    watch();
  }
  try {
    const graphs = await Promise.all(wanted.map(({ graph }) => graph));
    return { ...reachedFrom(specifiers, graphs), linker };
  } finally {
    watchers.delete(watch);
  }
}
