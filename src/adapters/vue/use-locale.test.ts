import { useLocale } from "mf2kit/vue";
import { createLocaleStore } from "mf2kit/web";
import { expect, it, vi } from "vitest";
import { computed } from "vue";

it("follows the store, from its first texts on, and sets it", async () => {
  const texts = {};
  async function load(locale) {
    await null;
    texts[locale] = `in ${locale}`;
  }
  const store = createLocaleStore({ locales: ["en", "de"], defaultLocale: "en", load });
  const locale = useLocale(store);
  const title = computed(() => texts[locale.value]);
  expect(title.value).toBeUndefined();
  await store.ready;
  expect(title.value).toBe("in en");
  locale.value = "de";
  expect(locale.value).toBe("en");
  await vi.waitFor(() => expect(title.value).toBe("in de"));
});

it("subscribes once, however many components a server renders", () => {
  const store = createLocaleStore({ locales: ["en"], defaultLocale: "en" });
  const subscribe = vi.spyOn(store, "subscribe");
  expect(useLocale(store)).toBe(useLocale(store));
  expect(subscribe).toHaveBeenCalledOnce();
});
