import { serve } from '../../loading/worker/serve.ts';
import { strip } from '../shared/strip/strip.ts';

serve({ strip });
