export interface Progress {
  loaded: number;
  total: number;
}

/** The size comes from the build, because `Content-Length` counts compressed bytes. */
export interface RemoteFile {
  url: string;
  size: number;
}

/** Fetches files side by side. One that arrived whole is kept, so a retry asks only for the rest. */
export function createDownloader<Name extends string>(
  files: Record<Name, RemoteFile>,
): (report: (progress: Progress) => void) => Promise<Record<Name, Blob>> {
  const all = Object.entries<RemoteFile>(files);
  const total = all.reduce((sum, [, { size }]) => sum + size, 0);
  const arrived: Record<string, Blob> = {};

  return async (report) => {
    const abort = new AbortController();
    let loaded = Object.values(arrived).reduce((sum, { size }) => sum + size, 0);
    const count = (bytes: number): void => {
      loaded += bytes;
      if (!abort.signal.aborted) report({ loaded: Math.min(loaded, total), total });
    };
    count(0);
    try {
      await Promise.all(
        all.map(async ([name, file]) => {
          arrived[name] ??= await fetchWhole(file, count, abort.signal);
        }),
      );
    } finally {
      abort.abort();
    }
    return arrived as Record<Name, Blob>;
  };
}

async function fetchWhole(
  { url, size }: RemoteFile,
  count: (bytes: number) => void,
  signal: AbortSignal,
): Promise<Blob> {
  const name = url.split('/').at(-1);
  const disconnected = (cause: unknown): never => {
    throw new Error(`${name} could not be fetched. Check your connection`, { cause });
  };
  const response = await fetch(url, { signal }).catch(disconnected);
  if (!response.ok || !response.body) throw new Error(`${name} answered ${response.status}`);
  const reader = response.body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (;;) {
    const { value } = await reader.read().catch(disconnected);
    if (!value) break;
    chunks.push(value);
    count(value.length);
  }
  const blob = new Blob(chunks);
  if (blob.size !== size) throw new Error(`${name} arrived with ${blob.size} of ${size} bytes`);
  return blob;
}
