import { adjustView } from '../state/navigation.ts';

/** Focuses something in the list's pane, which a narrow window must first bring back in place of the entry. */
export function focusInListPane(element: HTMLElement | null): void {
  if (element?.offsetParent === null) {
    adjustView({ entry: undefined });
    requestAnimationFrame(() => element.focus());
  }
  element?.focus();
}
