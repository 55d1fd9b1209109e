import type { Browser } from './browser.ts';
import type { Tab } from './tab.ts';

/** The parts of V8's heap snapshot that are read here. Nodes and edges are flat runs of fields. */
interface Snapshot {
  snapshot: {
    meta: {
      node_fields: string[];
      node_types: [string[]];
      edge_fields: string[];
      edge_types: [string[]];
    };
  };
  nodes: number[];
  edges: number[];
  strings: string[];
}

/** An object that several parts hold belongs to the earliest, so no other part can hide a leak. */
const PARTS = ['rest', 'undo', 'code'] as const;
type Part = (typeof PARTS)[number];
type Heap = Record<Part | 'browser', number>;

/** The part that a reference leads into, if it leads into one. */
function entrance(reference: string | undefined, type: string): Part | undefined {
  // Monaco's undo service keeps every document's history in this property.
  if (reference === '_editStacks') return 'undo';
  if (type === 'code' || reference === 'dependent_code' || reference === 'retained_maps') {
    return 'code';
  }
  return undefined;
}

/** Elements, layout, timing records and so on. V8's own, such as buffers, are named `system`. */
const isBrowsers = (type: string, name: string) => type === 'native' && !name.startsWith('system');

/** The bytes that each part of a heap keeps alive. */
function divideHeap({ snapshot, nodes, edges, strings }: Snapshot): Heap {
  const { node_fields, node_types, edge_fields, edge_types } = snapshot.meta;
  const [TYPE, NAME, SIZE, EDGE_COUNT] = ['type', 'name', 'self_size', 'edge_count'].map((field) =>
    node_fields.indexOf(field),
  );
  const [KIND, LABEL, TARGET] = ['type', 'name_or_index', 'to_node'].map((field) =>
    edge_fields.indexOf(field),
  );
  const firstEdges = [0];
  for (let node = 0; node < nodes.length; node += node_fields.length) {
    firstEdges.push(firstEdges.at(-1) + nodes[node + EDGE_COUNT] * edge_fields.length);
  }

  const typeOf = (node: number) => node_types[0][nodes[node + TYPE]];

  const bytes = { rest: 0, undo: 0, code: 0, browser: 0 };
  const waiting: Record<Part, number[]> = { rest: [0], undo: [], code: [] };
  const counted = new Set<number>();
  for (const part of PARTS) {
    for (const node of waiting[part]) {
      if (counted.has(node)) continue;
      counted.add(node);
      const own = isBrowsers(typeOf(node), strings[nodes[node + NAME]]);
      bytes[own ? 'browser' : part] += nodes[node + SIZE];
      const index = node / node_fields.length;
      for (let edge = firstEdges[index]; edge < firstEdges[index + 1]; edge += edge_fields.length) {
        const kind = edge_types[0][edges[edge + KIND]];
        if (kind === 'weak') continue;
        const target = edges[edge + TARGET];
        const numbered = kind === 'element' || kind === 'hidden';
        const reference = numbered ? undefined : strings[edges[edge + LABEL]];
        const entered = entrance(reference, typeOf(target));
        waiting[PARTS.indexOf(entered) > PARTS.indexOf(part) ? entered : part].push(target);
      }
    }
  }
  return bytes;
}

export async function readHeap({ events }: Browser, tab: Tab): Promise<Heap> {
  let text = '';
  const append = ({ chunk }: { chunk: string }) => (text += chunk);
  events.on('HeapProfiler.addHeapSnapshotChunk', append);
  await tab.send('HeapProfiler.takeHeapSnapshot');
  events.off('HeapProfiler.addHeapSnapshotChunk', append);
  // This frees the profiler's own tables, which would count as the process's memory.
  await tab.send('HeapProfiler.disable');
  const heap = divideHeap(JSON.parse(text));
  if (heap.undo === 0) throw new Error("The editor's undo history was not found in the heap.");
  return heap;
}
