#!/usr/bin/env node
// The entry of `npx dunderland`. What it imports must be listed under `files` in package.json.
import { launch } from './launch.js';

launch(() => import('./serve.js').then(({ serve }) => serve(process.argv.slice(2))));
