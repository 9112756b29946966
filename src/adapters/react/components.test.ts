import { createInstance } from "i18next";
import { parseMessage, serializeMessage } from "mf2kit";
import { FormattedMessage } from "mf2kit/react";
import { i18next, icu, mf2 } from "mf2kit/syntax";
import { createElement as h } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Trans } from "react-i18next";
import { expect, it } from "vitest";

const i18n = createInstance();
i18n.init({ lng: "en", showSupportNotice: false });
const nested = h("i", null, h("u"));

it.each([
  ["<0>a</0> <1><0>b</0></1>", [h("b"), nested], "<b>a</b> <i><u>b</u></i>"],
  ["<0>x <1>y</1></0>", [h("p", null, "text", h("a", { href: "/" }, "link"))], '<p>x <a href="/">y</a></p>'],
  ["<0><0><0>a</0></0></0>", [h("p", null, nested)], "<p><i><u>a</u></i></p>"],
  ["<1><1>a</1>b</1>", [h("b"), h("i")], "<i>ab</i>"],
  ["<0></0>a<1/>", [h("i", null, h("u"), h("s")), h("hr")], "<i><u></u><s></s></i>a<hr/>"],
  ["<strong><0>a</0></strong><br/>", [h("b")], "<strong><b>a</b></strong><br/>"],
  ["a<br/><a>b</a>", { a: h("u") }, "a<br/><u>b</u>"],
  ["<a><0>b</0></a>", { a: nested }, "<i><u>b</u></i>"],
  ["<1><0>b</0></1>", { 0: h("b"), 1: h("i") }, "<i><b>b</b></i>"],
])("renders %s as Trans does, also after conversion", (source, components, html) => {
  expect(renderToStaticMarkup(h(Trans, { i18n, defaults: source, components }))).toBe(html);
  for (const syntax of [i18next, mf2, icu]) {
    const converted = serializeMessage(parseMessage(source, { syntax: i18next }), { syntax, onError() {} });
    const bundle = { id: "a", messages: [{ locale: "en", ...parseMessage(converted, { syntax }) }] };
    expect(renderToStaticMarkup(h(FormattedMessage, { bundle, locale: "en", components })), converted).toBe(
      html,
    );
  }
});
