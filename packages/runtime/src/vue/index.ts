import { computed, inject, ref, shallowRef, type App, type InjectionKey, type Ref } from 'vue';
import { createTranslator, type JsonCatalog, type Translator, type TranslatorOptions } from '../index.ts';

/** A Vue plugin, and a translator that follows its `locale`. */
export interface Gettext extends Translator {
  /** Set it, and everything that was translated is rendered again. */
  locale: Ref<string>;
  /** Adds a catalog, such as one that was fetched when its locale was chosen. */
  addCatalog: (catalog: JsonCatalog) => void;
  /** Called by `app.use()`. */
  install: (app: App) => void;
}

type TemplateFunctions = { [Name in keyof Translator as `$${Name}`]: Translator[Name] };

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an interface merges with Vue's
  interface ComponentCustomProperties extends TemplateFunctions {}
}

const key: InjectionKey<Gettext> = Symbol('gettext');

/** Makes the plugin that gives templates `$gettext` and the rest. On a server, make one for each request. */
export function createGettext(options: TranslatorOptions): Gettext {
  const locale = ref(options.locale);
  const catalogs = shallowRef(options.catalogs ?? []);
  const current = computed(() =>
    createTranslator({ locale: locale.value, catalogs: catalogs.value, domain: options.domain }),
  );
  const functions = (Object.keys(current.value) as (keyof Translator)[]).map((name) => {
    const call = (...args: unknown[]): string =>
      Reflect.apply(current.value[name], undefined, args) as string;
    return [name, call] as const;
  });
  const gettext: Gettext = {
    ...(Object.fromEntries(functions) as Record<keyof Translator, (...args: unknown[]) => string>),
    locale,
    addCatalog(catalog) {
      if (!catalogs.value.includes(catalog)) catalogs.value = [...catalogs.value, catalog];
    },
    install(app) {
      app.provide(key, gettext);
      for (const [name, call] of functions) app.config.globalProperties[`$${name}`] = call;
    },
  };
  return gettext;
}

/** The application's plugin, for a component's `setup`. */
export function useGettext(): Gettext {
  const gettext = inject(key, undefined);
  if (!gettext) throw new Error('useGettext() works only in setup(), after app.use(createGettext(…))');
  return gettext;
}
