import { serve } from '../../loading/worker/serve.ts';
import { instrument } from '../shared/instrument/instrument.ts';

serve({ instrument });
