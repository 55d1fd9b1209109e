/** One ES module of a built package. */
export interface PackageModule {
  /** Other modules import it by exactly this name. It changes whenever `code` does. */
  id: string;
  /** As in the list of packages, such as `immer` or `node:util`. */
  package: string;
  code: string;
  /** The ids of the modules that it imports. */
  imports: string[];
}

export interface ModuleGraph {
  /** The id of the module behind each name that may be imported. */
  entries: Record<string, string>;
  /** In a job, each comes after those that it imports. */
  modules: PackageModule[];
}

/**
 * What a job carries for code that imports. A module's `code` may be replaced by any that has
 * the same imports and exports.
 */
export interface JobPackages extends ModuleGraph {
  /** A script that joins the snippet to the modules, sent along so that other runs do without it. */
  linker: string;
}

/** The part of some built packages that importing `specifiers` evaluates. */
export function reachedFrom(specifiers: string[], packages: ModuleGraph[]): ModuleGraph {
  const built = new Map(packages.flatMap(({ modules }) => modules.map((each) => [each.id, each])));
  const entries = Object.fromEntries(
    specifiers.flatMap((specifier) => {
      const id = packages.map((each) => each.entries[specifier]).find(Boolean);
      return id ? [[specifier, id]] : [];
    }),
  );
  const modules: PackageModule[] = [];
  const visit = (id: string): void => {
    const module = built.get(id);
    if (!module) return;
    built.delete(id);
    module.imports.forEach(visit);
    modules.push(module);
  };
  Object.values(entries).forEach(visit);
  return { entries, modules };
}
