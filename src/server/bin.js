#!/usr/bin/env node
// The entry of `npx dunderland`. The package ships this folder's JavaScript and no other source.
import { launch } from './launch.js';

launch(() => import('./serve.js').then(({ serve }) => serve(process.argv.slice(2))));
