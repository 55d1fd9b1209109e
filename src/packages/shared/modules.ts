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
  /** Each comes after those that it imports. */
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
