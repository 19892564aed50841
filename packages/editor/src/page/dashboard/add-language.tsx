import { languageName, parseLocale, sameLocale } from '@tsgettext/catalog/locale';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { gettext, nameOf } from '../i18n.ts';
import { Dialog } from '../ui/dialog.tsx';

interface Props {
  existing: string[];
  onAdd: (locale: string) => void;
  onClose: () => void;
}

const REGIONAL_LOCALES = ['en_GB', 'es_MX', 'fr_CA', 'pt_BR', 'pt_PT', 'zh_CN', 'zh_TW'];

/** Every language with a two-letter code in today's use, and the regional forms that most projects have. */
function commonLocales(): string[] {
  const letters = Array.from({ length: 26 }, (_, index) => String.fromCharCode(0x61 + index));
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  return [
    ...codes.filter((code) => new Intl.Locale(code).language === code && languageName(code)),
    ...REGIONAL_LOCALES,
  ].sort();
}

/** Asks for a locale, by its code or its name. */
export function AddLanguage({ existing, onAdd, onClose }: Props): VNode {
  const offered = useMemo(() => commonLocales().map((code) => ({ code, name: nameOf(code) })), []);
  const [typed, setTyped] = useState('');
  const locale =
    offered.find(({ name }) => name.toLowerCase() === typed.trim().toLowerCase())?.code ?? typed.trim();
  const exists = existing.some((other) => sameLocale(other, locale));
  const isValid = parseLocale(locale) !== undefined && !exists;

  function verdict(): string {
    if (exists) return gettext('The project has {language} already.', { language: nameOf(locale) });
    if (!isValid) return gettext('A name or a code, such as “fr” or “pt_BR”.');
    return nameOf(locale) === locale
      ? gettext('No language is known by this code.')
      : `${nameOf(locale)} (${locale})`;
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (!isValid) return;
    onAdd(locale);
    onClose();
  }

  return (
    <Dialog title={gettext('Add a language')} onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        <label>
          {gettext('Language')}
          <input
            autofocus
            autocomplete="off"
            spellcheck={false}
            list="locales"
            aria-describedby="locale-verdict"
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </label>
        <datalist id="locales">
          {offered.map(({ code, name }) => (
            <option key={code} value={code} label={name} />
          ))}
        </datalist>
        <p id="locale-verdict" class="muted" aria-live="polite">
          {verdict()}
        </p>
        <div class="buttons end">
          <button type="button" onClick={onClose}>
            {gettext('Cancel')}
          </button>
          <button type="submit" class="primary" disabled={!isValid}>
            {gettext('Add')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
