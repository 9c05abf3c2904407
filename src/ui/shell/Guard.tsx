import { Component, Suspense, type ReactNode } from 'react';
import { reloadAction } from '../../state/store/notices';
import { pause } from '../../state/playback/clock';

export function Loading(): ReactNode {
  return (
    <p className="placeholder" role="status">
      Loading…
    </p>
  );
}

interface Props {
  readonly children: ReactNode;
  /** Shown while lazy code is on its way. */
  readonly waiting?: ReactNode;
  /** Wraps the message, as in a dialog. */
  readonly frame?: (message: ReactNode) => ReactNode;
  /** A new value here tries the children again. */
  readonly retryOn?: unknown;
}

/** Browsers word this differently, and each remembers the failure until the page is loaded again. */
const isMissingCode = (error: Error): boolean =>
  /dynamically imported module|module script failed|preload CSS/i.test(error.message);

/** Contains a fault in drawing, or in loading lazy code, and offers a way on. The store is untouched. */
export class Guard extends Component<Props, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: unknown): { error: Error } {
    return { error: error instanceof Error ? error : new Error(String(error)) };
  }

  override componentDidCatch(): void {
    pause();
  }

  override componentDidUpdate(before: Props): void {
    if (this.state.error && before.retryOn !== this.props.retryOn) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    const { children, waiting, frame = (message) => message } = this.props;
    const { error } = this.state;
    if (!error) return <Suspense fallback={waiting}>{children}</Suspense>;
    const missing = isMissingCode(error);
    return frame(
      <div className="placeholder" role="alert">
        <p>
          {missing
            ? 'This part of the page could not be loaded. The site may have been updated, or the network may be down.'
            : `This could not be drawn. (${error.message})`}
          <br />
          Your matrix and your place are kept.
        </p>
        <div className="row">
          {!missing && (
            <button
              type="button"
              className="button primary"
              onClick={() => this.setState({ error: undefined })}
            >
              Try again
            </button>
          )}
          <button type="button" className={missing ? 'button primary' : 'button'} onClick={reloadAction.run}>
            {reloadAction.label}
          </button>
        </div>
      </div>,
    );
  }
}
