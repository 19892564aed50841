import './notice.css';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

export const TONE_ICONS = { error: CircleAlert, warning: TriangleAlert, note: Info, success: CircleCheck };

interface Props {
  tone: keyof typeof TONE_ICONS;
  title: string;
  /** Runs from edge to edge, with the actions at its end. */
  banner?: boolean;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** Something that the user should know, in a box. When it appears it is scrolled to, and read out. */
export function Notice({ tone, title, banner = false, actions, children }: Props): VNode {
  const Icon = TONE_ICONS[tone];
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    box.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <div
      ref={box}
      class={banner ? 'notice banner' : 'notice'}
      data-tone={tone}
      role={tone === 'error' || tone === 'warning' ? 'alert' : 'status'}
    >
      <Icon />
      <div class="notice-text">
        <strong>{title}</strong>
        {children}
      </div>
      {actions && <div class="notice-actions buttons">{actions}</div>}
    </div>
  );
}
