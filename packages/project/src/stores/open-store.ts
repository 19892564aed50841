import type { Settings } from '../config/settings.ts';
import { UsageError } from '../errors.ts';
import { createPoStore } from './po-store.ts';
import type { Store, StoreName } from './store.ts';

/** The project's store, or another one for a file that was named outright. */
export function openStore(settings: Settings, name: StoreName = settings.store): Promise<Store> {
  if (name !== 'po') throw new UsageError(`there is no store named "${name}"`);
  return Promise.resolve(createPoStore(settings));
}
