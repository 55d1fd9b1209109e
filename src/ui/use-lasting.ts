import { useEffect, useState } from 'react';

/** True once `condition` has held for `delayMs` on end. */
export function useLasting(condition: boolean, delayMs: number): boolean {
  const [lasted, setLasted] = useState(false);
  useEffect(() => {
    if (!condition) return;
    const timer = setTimeout(() => setLasted(true), delayMs);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [condition, delayMs]);
  return condition && lasted;
}
