import { serve } from '../../loading/lazy-worker.ts';
import { instrument } from '../shared/instrument/instrument.ts';

const api = { instrument };
export type InstrumentApi = typeof api;

serve(api);
