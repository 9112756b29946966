import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { bundleOf } from "../../../spec-tests/support/helpers.ts";
import {
  FormattedMessage,
  MessageProvider,
  renderParts,
  useLocale,
  useTranslator,
} from "../../entries/react.ts";
import { formatToParts } from "../../entries/runtime.ts";
import { createLocaleStore } from "../../entries/web.ts";

const components = {
  b: "b",
  br: "br",
  link: h("a", { href: "/terms" }),
  any: (props) => h("span", { title: Object.keys(props).join() }, props.children),
  icon: ({ options }) => h("i", { className: options?.name }),
};

// React warns of missing keys and of bad props.
beforeEach(() => void vi.spyOn(console, "error"));
afterEach(() => {
  expect(console.error).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

it.each([
  ["Read the {#link}{#b}terms{/b} now{/link}.", {}, 'Read the <a href="/terms"><b>terms</b> now</a>.'],
  ["{$who} has {$n :number}{#br/}", { who: h("em", null, "Ada"), n: 1234 }, "<em>Ada</em> has 1,234<br/>"],
  [
    "<i>{$x}</i> {$o} {$gone}",
    { x: "<script>", o: { a: 1 } },
    "&lt;i&gt;&lt;script&gt;&lt;/i&gt; [object Object] {$gone}",
  ],
  ["{#link href=|javascript:x|}a{/link}{#b onclick=x}b{/b}", {}, '<a href="/terms">a</a><b>b</b>'],
  [
    "{#any dangerouslySetInnerHTML=x}a{/any}{#icon name=star/}",
    {},
    '<span title="options,children">a</span><i class="star"></i>',
  ],
  ["{#script}a{/script}{#constructor}b{/constructor}", {}, "ab"],
  ["a{/b}{#b}b{#link}c{/b}d{/link}{#b}e", {}, "a<b>bc</b>de"],
  ["{#br}a{/br}", {}, "<br/>a"],
])("renders %s", (source, args, html) => {
  expect(
    renderToStaticMarkup(h(FormattedMessage, { bundle: bundleOf(source), locale: "en", args, components })),
  ).toBe(html);
});

it("renders markup of any depth", () => {
  const bundle = bundleOf(`${"{#b}".repeat(20_000)}x${"{/b}".repeat(20_000)}`);
  expect(renderToStaticMarkup(h(FormattedMessage, { bundle, locale: "en", components }))).toContain(
    "<b>x</b>",
  );
});

it("provides a translator, with no router", () => {
  const bundles = [{ ...bundleOf("{#b}{$n :number}{/b}", "de"), id: "app.count" }];
  const Count = () => {
    const t = useTranslator("app");
    return h("p", { lang: t.locale, title: t("count", { n: 1.5 }) }, t.rich("count", { n: 1000 }));
  };
  expect(renderToStaticMarkup(h(MessageProvider, { bundles, locale: "de", components }, h(Count)))).toBe(
    '<p lang="de" title="1,5"><b>1.000</b></p>',
  );
  expect(() => renderToStaticMarkup(h(Count))).toThrow("MessageProvider");
});

it("renders the markup of a referenced message", () => {
  const open = { ...bundleOf("Open {app :catalog:message}"), id: "home.open" };
  const bundles = [open, { ...bundleOf("{#b}Atlas{/b}"), id: "app" }];
  const Open = () => useTranslator("home").rich("open");
  const expected = "Open <b>Atlas</b>";
  expect(renderToStaticMarkup(h(MessageProvider, { bundles, locale: "en", components }, h(Open)))).toBe(
    expected,
  );
  expect(renderToStaticMarkup(h(FormattedMessage, { bundle: open, bundles, locale: "en", components }))).toBe(
    expected,
  );
});

it("renders parts with components by name, by number, or with none", () => {
  const parts = formatToParts(bundleOf("{#link}{$x}{/link} {#_0}b{/_0}"), "en", { x: "<a>" });
  expect(
    [components, ["i"], undefined].map((given) => renderToStaticMarkup(renderParts(parts, given))),
  ).toEqual(['<a href="/terms">&lt;a&gt;</a> b', "&lt;a&gt; <i>b</i>", "&lt;a&gt; b"]);
});

it("gives each store's own locale on a server, and does not suspend there", async () => {
  const options = { locales: ["en", "de"], defaultLocale: "en", load: async () => {} };
  const [english, german] = [createLocaleStore(options), createLocaleStore(options)];
  const render = (store) => renderToStaticMarkup(h(() => `${useLocale(store)} ${store.href("/")}`));
  expect(render(german)).toBe("en /?lang=en");
  await german.set("de");
  expect([render(english), render(german)]).toEqual(["en /?lang=en", "de /?lang=de"]);
});
