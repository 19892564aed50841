import { catalogs, configFile, sources } from './inputs.ts';
import { runOnce, TSGETTEXT, workspace } from './measure.ts';

/** The peak memory of a first `sync` of all of WordPress, PHP and JavaScript, with 40 stale locales, to MO and JSON. */
export function syncMemory(): string {
  const locales = [...catalogs((_, rank) => rank < 40)].map(
    ([locale, po]) => [`locales/default-${locale}.po`, po] as const,
  );
  const cwd = workspace([...sources(/\.(?:php|js|json)$/), ...locales, configFile({ preset: 'wordpress' })]);
  const { seconds, megabytes } = runOnce({ cwd, command: [...TSGETTEXT, 'sync'] });
  return `A first sync of all PHP and JavaScript, with ${locales.length} stale locales: ${seconds.toFixed(1)} s, and ${Math.round(megabytes)} MB at its peak (target: under 500 MB).`;
}
