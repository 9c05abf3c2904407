import { labCalls } from './lab/calls';
import { serve } from './serve';

serve(labCalls);
