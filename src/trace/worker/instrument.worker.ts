import { serve } from '../../loading/worker/serve.ts';
import { instrument } from '../shared/instrument/instrument.ts';

const api = { instrument };
export type InstrumentApi = typeof api;

serve(api);
