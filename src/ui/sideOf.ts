/** The class that colours a gain. */
export const sideOf = (gain: number): string => (gain > 0 ? 'forward' : gain < 0 ? 'backward' : 'muted');
