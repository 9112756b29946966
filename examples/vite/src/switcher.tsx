import { useLocale } from "mf2kit/react";
import { store } from "./locale";
import * as m from "./messages/functions.js";
import { type Locale, locales } from "./messages/locales.js";

const nameOf = (locale: Locale) => new Intl.DisplayNames(locale, { type: "language" }).of(locale);

export function Switcher() {
  const locale = useLocale(store);
  const choose = (choice: Locale) => store.set(choice).catch(() => alert(m["app.offline"](locale)));
  return (
    <select
      aria-label={m["app.language"](locale)}
      value={locale}
      onChange={(event) => choose(event.target.value as Locale)}
    >
      {locales.map((choice) => (
        <option key={choice} value={choice} lang={choice}>
          {nameOf(choice)}
        </option>
      ))}
    </select>
  );
}
