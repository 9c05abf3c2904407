import type { FormHTMLAttributes, ReactNode, SyntheticEvent } from 'react';

/**
 * A form that also works in a sandboxed frame. There the browser may refuse to submit, but it still clicks the
 * submit button when Enter is pressed in a field.
 */
export function Form({
  onSubmit,
  ...rest
}: Omit<FormHTMLAttributes<HTMLFormElement>, 'onSubmit'> & { onSubmit: () => void }): ReactNode {
  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    onSubmit();
  }
  return (
    // eslint-disable-next-line no-restricted-syntax -- Every other form is made with this one.
    <form
      {...rest}
      onSubmit={submit}
      onClick={(event) => (event.target as Element).closest('button')?.type === 'submit' && submit(event)}
    />
  );
}
