import type { Feature } from '../../store/feature';
import { landscapesJob } from './landscapes';

export const feature: Feature = { start: landscapesJob.start };
