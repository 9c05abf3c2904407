import { useId, useState, type ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly suggestions: readonly string[];
  readonly onChange: (value: string) => void;
}

/** Text that takes effect on Enter, on leaving the field, or when a suggestion is picked. */
export function TextOption({ label, value, placeholder, suggestions, onChange }: Props): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<string>();

  function commit(text = draft): void {
    setDraft(undefined);
    if (text !== undefined && text.trim() !== value) onChange(text.trim());
  }

  return (
    <span className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        size={10}
        list={`${id}-list`}
        spellCheck={false}
        placeholder={placeholder}
        value={draft ?? value}
        onChange={({ target, nativeEvent }) => {
          const typing =
            nativeEvent instanceof InputEvent && nativeEvent.inputType !== 'insertReplacementText';
          if (typing) setDraft(target.value);
          else commit(target.value);
        }}
        onBlur={() => commit()}
        onKeyDown={({ key }) => key === 'Enter' && commit()}
      />
      <datalist id={`${id}-list`}>
        {suggestions.map((text) => (
          <option key={text} value={text} />
        ))}
      </datalist>
    </span>
  );
}
