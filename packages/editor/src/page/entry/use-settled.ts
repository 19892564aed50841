import { useEffect, useState } from 'preact/hooks';

/** Longer than the gap between the repeats of a held key. */
const SETTLE_MS = 60;

/** Turns true once a component has stayed for a moment, so that entries which are only passed cost little. */
export function useSettled(): boolean {
  const [isSettled, setSettled] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(true), SETTLE_MS);
    return () => clearTimeout(timer);
  }, []);
  return isSettled;
}
