import './marked-textarea.css';
import type { Message } from '@tsgettext/catalog';
import type { VNode } from 'preact';
import { MarkedText } from '../ui/marked-text.tsx';

interface Props {
  id: string;
  lang: string;
  dir: 'ltr' | 'rtl';
  message: Message;
  text: string;
  /** A text box turns a carriage return into a line feed, so one must be shown and typed as ␍. */
  hasReturns: boolean;
  readOnly: boolean;
  onText: (text: string) => void;
  onFocus: () => void;
}

/** A plain text box that grows with its text. A copy of the text behind it gives the size and shows the marks. */
export function MarkedTextarea({
  lang,
  dir,
  message,
  text,
  hasReturns,
  onText,
  ...attributes
}: Props): VNode {
  const shown = text.replaceAll('\r', '␍');
  return (
    <div class="marked-textarea" lang={lang} dir={dir}>
      <div class="backdrop" aria-hidden="true">
        <MarkedText message={message} text={shown} />{' '}
      </div>
      <textarea
        {...attributes}
        rows={1}
        spellcheck
        aria-describedby="source-text findings"
        value={shown}
        onInput={({ currentTarget: { value } }) => onText(hasReturns ? value.replaceAll('␍', '\r') : value)}
      />
    </div>
  );
}
