import { effect, signal } from '@preact/signals';
import { recall, remember } from './storage.ts';

export const themes = ['system', 'light', 'dark'] as const;

/** The colours that the user chose. */
export const theme = signal(themes.find((name) => name === recall('localStorage', 'theme')) ?? 'system');

effect(() => {
  document.documentElement.dataset.theme = theme.value;
  remember('localStorage', 'theme', theme.value);
});
