/** Comes before a package's name in the name that engines give to its code. */
export const PACKAGE_SCRIPT = 'dunderland-package:';
