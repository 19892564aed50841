import { signal } from '@preact/signals';

const SHOWN_FOR_MS = 3000;

let timer: number | undefined;

/** A few words on what just went well. What went wrong is shown where it happened, and stays. */
export const status = signal('');

export function announce(text: string): void {
  status.value = text;
  clearTimeout(timer);
  timer = window.setTimeout(() => (status.value = ''), SHOWN_FOR_MS);
}
