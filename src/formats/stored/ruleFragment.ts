import { InputError } from '../../core/inputError';
import { ANOTHER_VERSION, packed, unpacked } from './packedText';

/** Far more than a link has room for, but for text that was made to burst. */
const LONGEST_RULE = 200_000;
const LONGEST_FRAGMENT = 16_000;

/** The part of a link's fragment that carries a rule, or nothing if the rule is too long for one. */
export function toRuleFragment(text: string): string | undefined {
  const fragment = text.length <= LONGEST_RULE ? `rule1.${packed(text)}` : undefined;
  return fragment && fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

export function fromRuleFragment(fragment: string): string {
  if (!fragment.startsWith('rule1.')) throw new InputError(ANOTHER_VERSION);
  const text = unpacked(fragment.slice('rule1.'.length), "The link's rule");
  if (text.length > LONGEST_RULE) throw new InputError("The link's rule is too long to open.");
  return text;
}
