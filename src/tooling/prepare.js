// npm runs `prepare` before it packs a folder or a git clone, where the site must be built, but also
// after every `npm install` and `npm ci`, where it must not. Only packing sets this variable.
import { launch } from '../server/launch.js';

if (process.env.npm_package_resolved) {
  // Otherwise the install below would inherit it, and run this script again without end.
  delete process.env.npm_package_resolved;
  launch(async () => {
    const { ensureInstalled } = await import('./install.js');
    const { projectRoot } = await import('./processes.js');
    const { buildSite, isBuildCurrent } = await import('./site-build.js');
    if (isBuildCurrent(projectRoot)) return;
    await ensureInstalled();
    await buildSite();
  });
}
