import { serve } from '../../loading/lazy-worker.ts';
import { prettify } from './prettify.ts';

serve({ prettify });
