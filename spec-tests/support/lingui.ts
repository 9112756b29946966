import { setupI18n } from "@lingui/core";
import { compileMessageOrThrow } from "@lingui/message-utils/compileMessage";
import { TransNoContext } from "@lingui/react/server";
import { formatToParts } from "mf2kit";
import { createElement, Fragment } from "react";
import { renderToStaticMarkup } from "react-dom/server";

const tagNames = (source) => source.match(/(?<=<)\w+/g) ?? [];
const tagged = (name) => (props) => createElement(Fragment, null, `⟦${name}|`, props.children, "⟧");

/** What `Trans` shows, with each element as `⟦name|children⟧`. Throws where Lingui does. */
export function showInLingui(source, locale, values) {
  const i18n = setupI18n({ locale, messages: { [locale]: { id: compileMessageOrThrow(source) } } });
  const names = tagNames(i18n._("id", values));
  const components = Object.fromEntries(names.map((name) => [name, createElement(tagged(name))]));
  const hasDates = Object.values(values).some((value) => value instanceof Date);
  if (hasDates) throw new TypeError("Trans takes a date for an element. Pass a timestamp.");
  return renderToStaticMarkup(
    createElement(TransNoContext, { id: "id", values, components, lingui: { i18n } }),
  );
}

/** What we show, in the same form. */
export function showLikeLingui(message, locale, values) {
  const bundle = { id: "id", messages: [{ locale, ...structuredClone(message) }] };
  const pieces = formatToParts(bundle, locale, values, { bidiIsolation: "none", bareNumbers: "raw" }).map(
    (part) => {
      // V8's `format` has a plain space where its `formatToParts` has a narrow one.
      if (part.type === "datetime")
        return part.parts.map(({ value }) => value.replaceAll("\u202f", " ")).join("");
      if (part.type !== "markup") return part.parts?.map(({ value }) => value).join("") ?? part.value;
      const open = `⟦${part.name.replace(/^_(?=\d+$)/, "")}|`;
      return { open, close: "⟧", standalone: `${open}⟧` }[part.kind];
    },
  );
  return renderToStaticMarkup(pieces.join(""));
}
