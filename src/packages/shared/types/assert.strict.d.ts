import { strict } from './assert.js';

export = strict;
