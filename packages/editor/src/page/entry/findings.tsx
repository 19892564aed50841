import type { Problem } from '@tsgettext/catalog';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { listExamples, type Field } from '../text/fields.ts';
import { ProblemList } from '../ui/problem-list.tsx';
import type { Editing } from './editing.ts';

/** Most findings of a half-typed word are gone with the next key, so they wait for a pause. */
const PAUSE_MS = 350;

/** A finding without its place in the file, and with each form named as its box is. */
function inTermsOf(fields: Field[], { code, severity, message, hint }: Problem): Problem {
  const named = message.replace(/msgstr\[(\d+)\]/g, (written, form: string) => {
    const examples = fields[Number(form)]?.examples;
    return examples?.length ? `the form for ${listExamples(examples)}` : written;
  });
  return { code, severity, message: named, hint };
}

/** What `check` finds in the translation as it stands. */
export function Findings({ workspace, message, fields }: Editing & { fields: Field[] }): VNode {
  const current = workspace.catalog.findings(message);
  const [atPause, setAtPause] = useState(current);
  useEffect(() => {
    const timer = setTimeout(() => setAtPause(current), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [current]);

  const shown = current.filter(({ code }) => atPause.some((earlier) => earlier.code === code));
  return (
    <div id="findings" class="findings" lang="en" aria-live="polite">
      {shown.length > 0 && <ProblemList problems={shown.map((finding) => inTermsOf(fields, finding))} />}
    </div>
  );
}
