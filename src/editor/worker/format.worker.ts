import { serve } from '../../loading/worker/serve.ts';
import type { Formatter } from '../shared/formatter.ts';
import { prettify } from './prettify.ts';

serve({ prettify } satisfies Formatter);
