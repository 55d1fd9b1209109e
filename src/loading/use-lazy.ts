import { useEffect, useState } from 'react';

export interface Lazy<T> {
  value?: T;
  failed: boolean;
  retry(): void;
}

/** Loads something when the component first shows. `load` must keep its identity. */
export function useLazy<T>(load: () => Promise<T>): Lazy<T> {
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<{ value?: T; failed: boolean }>({ failed: false });
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setState({ value, failed: false }),
      () => wanted && setState({ failed: true }),
    );
    return () => {
      wanted = false;
    };
  }, [load, attempt]);
  return {
    ...state,
    retry() {
      setState({ failed: false });
      setAttempt(attempt + 1);
    },
  };
}
