import type { ReactNode } from 'react';

/** Sets the exponent of 10^12 above the line. The font lacks most of Unicode's raised digits. */
export const Raised = ({ text }: { text: string }): ReactNode =>
  text.split(/\^(\d+)/).map((part, i) => (i % 2 ? <sup key={i}>{part}</sup> : part));
