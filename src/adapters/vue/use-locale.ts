import { customRef, type Ref } from "vue";

/** What the ref needs of a store from `createLocaleStore`. */
interface Store<Locale extends string> {
  readonly locale: Locale;
  set(locale: Locale): Promise<void>;
  subscribe(listener: () => void): () => void;
}

/** A server never unmounts a component. So a store has one ref, which lives as long as it does. */
const refs = /* @__PURE__ */ new WeakMap<object, Ref<string>>();

/**
 * The locale of a store from `createLocaleStore`, as a ref. Setting it calls the store's `set`, so it suits `v-model`,
 * and its value changes once the texts are loaded.
 *
 * @example
 * const locale = useLocale(store);
 * const title = computed(() => m.title(locale.value));
 */
export function useLocale<Locale extends string>(store: Store<Locale>): Ref<Locale> {
  const ref =
    refs.get(store) ??
    customRef<Locale>((track, trigger) => {
      // The store also calls when its first texts arrive, which changes what the same locale shows.
      store.subscribe(() => trigger());
      return {
        get() {
          track();
          return store.locale;
        },
        set: (locale) => void store.set(locale).catch(console.error),
      };
    });
  refs.set(store, ref);
  return ref as Ref<Locale>;
}
