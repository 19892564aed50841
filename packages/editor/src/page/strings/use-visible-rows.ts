import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

export interface VisibleRows {
  /** The rows to render: from `start` up to, but without, `end`. */
  start: number;
  end: number;
  rowHeight: number;
  /** How many rows the viewport holds. */
  pageSize: number;
}

/** Rows beyond each edge, so that a fast scroll does not show the background. */
const SPARE_ROWS = 12;

/**
 * Which of many rows of one height a scrolling element shows; it is scrolled so that `current` is among them. The
 * height is the element's `--row-height`, so the style sheet can change it with the width.
 */
export function useVisibleRows(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  current: number,
): VisibleRows {
  const [size, setSize] = useState({ height: 0, rowHeight: 1 });
  const [topRow, setTopRow] = useState(0);
  const { height, rowHeight } = size;

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const readRowHeight = (): number =>
      parseFloat(getComputedStyle(element).getPropertyValue('--row-height'));
    const measure = (): void => setSize({ height: element.clientHeight, rowHeight: readRowHeight() });
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || height === 0) return undefined;
    const follow = (): void => setTopRow(Math.floor(element.scrollTop / rowHeight));
    const [top, bottom] = [(current - 1) * rowHeight, (current + 2) * rowHeight - height];
    const nearest = Math.min(top, Math.max(bottom, element.scrollTop));
    // A step keeps one row in sight beyond the current one; a jump puts it in the middle.
    const isJump = Math.abs(nearest - element.scrollTop) > height;
    element.scrollTop = isJump ? (top + bottom) / 2 : nearest;
    follow();
    element.addEventListener('scroll', follow, { passive: true });
    return () => element.removeEventListener('scroll', follow);
  }, [current, count, height, rowHeight]);

  const pageSize = Math.floor(height / rowHeight);
  const first = Math.min(topRow, count);
  return {
    start: Math.max(0, first - SPARE_ROWS),
    end: Math.min(count, first + pageSize + SPARE_ROWS),
    rowHeight,
    pageSize,
  };
}
