import { serve } from '../../loading/worker/serve.ts';
import { prettify } from './prettify.ts';

serve({ prettify });
