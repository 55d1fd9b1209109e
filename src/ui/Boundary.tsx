import { Component, type ReactNode } from 'react';
import { Dialog } from './Dialog.tsx';
import { Notice } from './Notice.tsx';

interface BoundaryProps {
  /** What is inside, as the start of a sentence: "The output". */
  what: string;
  /** A new value brings another try. */
  resetKey?: unknown;
  /** Given for a dialog, whose trouble is then shown in a dialog too. */
  onClose?: () => void;
  children: ReactNode;
}

/** Keeps an error in one view from the rest. The code lives outside React, so none is lost. */
export class Boundary extends Component<BoundaryProps, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidUpdate({ resetKey }: BoundaryProps): void {
    if (this.state.failed && resetKey !== this.props.resetKey) this.#retry();
  }

  readonly #retry = (): void => this.setState({ failed: false });

  override render(): ReactNode {
    const { what, onClose, children } = this.props;
    if (!this.state.failed) return children;
    const notice = (
      <Notice
        trouble
        message={`${what} could not be shown. Your code is safe.`}
        actions={[{ label: 'Show it again', perform: this.#retry }]}
      />
    );
    return onClose ? (
      <Dialog title="Something went wrong" onClose={onClose}>
        {notice}
      </Dialog>
    ) : (
      notice
    );
  }
}
