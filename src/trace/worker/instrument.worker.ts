import { serve } from '../../loading/worker/serve.ts';
import { instrumentWithPackages } from '../shared/instrument/with-packages.ts';

serve({ instrument: instrumentWithPackages });
