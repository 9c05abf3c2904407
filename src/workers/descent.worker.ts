import { descentCalls } from './descent';
import { serve } from './serve';

serve(descentCalls);
