import type { Plugin } from 'vite';
import { iconFont } from './icon-font.ts';

/**
 * Monaco's core imports its diff editors and its WebGPU renderer whether or not they are used.
 * Each entry is a module under `esm/vs/editor/`, and the one name that the core takes from it.
 */
const UNUSED: Record<string, string> = {
  'browser/widget/diffEditor/diffEditorWidget.js': 'DiffEditorWidget',
  'browser/widget/multiDiffEditor/multiDiffEditorWidget.js': 'MultiDiffEditorWidget',
  'common/diff/externalLinesDiffComputer.js': 'getExternalLinesDiffComputer',
  'browser/gpu/viewGpuContext.js': 'ViewGpuContext',
  'browser/viewParts/viewLinesGpu/viewLinesGpu.js': 'ViewLinesGpu',
};

function unusedName(file: string): string | undefined {
  return UNUSED[file.replaceAll('\\', '/').split('/esm/vs/editor/')[1] ?? ''];
}

export function slimMonaco(): Plugin[] {
  return [leaveOutUnused(), iconFont((file) => unusedName(file) !== undefined)];
}

/** Leaves those modules out of the build. Using one throws an error that names it. */
function leaveOutUnused(): Plugin {
  return {
    name: 'slim-monaco',
    apply: 'build',
    enforce: 'pre',
    load: {
      filter: { id: /\/monaco-editor\/esm\/vs\/editor\// },
      handler(id) {
        const name = unusedName(id);
        if (!name) return undefined;
        return `export function ${name}() { throw new Error('${name} is left out of this build.'); }`;
      },
    },
  };
}
