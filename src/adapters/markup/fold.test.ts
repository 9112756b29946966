/** Each renderer, on a server. Chromium has Vue and Svelte in e2e/browser. */
import fc from "fast-check";
import { formatToParts } from "mf2kit";
import * as react from "mf2kit/react";
import { Parts } from "mf2kit/svelte";
import * as vue from "mf2kit/vue";
import { renderHtml } from "mf2kit/web";
import { parseFragment, serialize } from "parse5";
import { createElement } from "react";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { render } from "svelte/server";
import { describe, expect, it } from "vitest";
import { createSSRApp, h } from "vue";
import { renderToString as renderApp } from "vue/server-renderer";
import { bundleOf } from "../../../spec-tests/support/helpers.ts";

const tidy = (html) => serialize(parseFragment(html.replace(/<!--.*?-->/g, "")));
const partsOf = (source, args) => formatToParts(bundleOf(source), "en", args);

const RENDERERS = {
  html: (parts, tags) => renderHtml(parts, tags),
  react: (parts, tags) => renderToStaticMarkup(react.renderParts(parts, tags)),
  vue: (parts, tags) => renderApp(createSSRApp(() => vue.renderParts(parts, tags))),
  svelte: (parts, tags) => render(Parts, { props: { parts, ...tags } }).body,
};
const TAGS = { b: "strong", i: "em", br: "br" };
const shown = async (name, parts, tags = TAGS) => tidy(await RENDERERS[name](parts, tags));

describe.each(Object.keys(RENDERERS))("%s", (name) => {
  it.each([
    ["a {#b}b {#i}c{/i}{/b}{#br/} d", "a <strong>b <em>c</em></strong><br> d"],
    ["{#b}{#b}a{/b}b{/b}", "<strong><strong>a</strong>b</strong>"],
    ["a{/b}{#b}b{#i}c{/b}d{/i}{#b}e", "a<strong>bc</strong>de"],
    ["{#br}a{/br}{#b/}", "<br>a<strong></strong>"],
    ["{#script}a{/script}{#constructor}b{/constructor}{#parts}c{/parts}", "abc"],
    ["{#b onclick=x}<i>{$x}{/b} {$n} {$gone}", "<strong>&lt;i&gt;&lt;img&gt;</strong> 1,234 {$gone}"],
  ])("renders %s", async (source, html) => {
    expect(await shown(name, partsOf(source, { x: "<img>", n: 1234 }))).toBe(html);
  });

  it.each(["a{#br/}b", "a{#br}{/br}b", "a{#br}b", "{#u}a{#br}{/u}b{/br}"])(
    "keeps the line break of %s, though the call names none",
    async (source) => expect(await shown(name, partsOf(source), {})).toBe("a<br>b"),
  );

  it("refuses a string in the place of parts", () =>
    expect(shown(name, "text")).rejects.toThrow("a message's parts"));
});

it("pairs any tags alike in all of them", () => {
  const piece = fc.constantFrom(..."{#b} {/b} {#i} {/i} {#br} {/br} {#br/} {#u} {/u} x &".split(" "), " ");
  return fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 14 }), async (pieces) => {
      const parts = partsOf(pieces.join(""));
      const all = await Promise.all(Object.keys(RENDERERS).map((name) => shown(name, parts)));
      expect(new Set(all).size, all.join("\n")).toBe(1);
    }),
  );
});

it.each([
  ["react", createElement("u", null, "Ada")],
  ["vue", h("u", "Ada")],
  ["vue", [h("u", "Ada")]],
])("shows an element of %s that is an argument", async (name, who) => {
  expect(await shown(name, partsOf("{$who}, {#b}{$who}{/b}", { who }))).toBe(
    "<u>Ada</u>, <strong><u>Ada</u></strong>",
  );
});

it("joins the text around an unknown tag", () => {
  expect(renderToString(react.renderParts(partsOf("a{#u}b{/u}c")))).toBe("abc");
});

it("renders more children than a call can take", () => {
  const parts = Array(150_000).fill({ type: "unknown", value: createElement("br") });
  expect(react.renderParts(parts).props.children).toHaveLength(150_000);
});

it("gives Vue's nodes and components their children, and only a component the options", async () => {
  const Card = {
    props: ["options", "tone"],
    setup:
      (props, { slots }) =>
      () =>
        h("q", { title: props.options?.title ?? props.tone }, [slots.default?.() ?? "none", slots.end?.()]),
  };
  const tags = {
    link: h("a", { href: "/" }, "old"),
    card: Card,
    warm: h(Card, { tone: "warm" }, { end: () => "!" }),
  };
  const source = "{#link href=x}a{/link}{#link/}{#card title=t}b{/card}{#card/}{#warm title=t}c{/warm}";
  expect(await shown("vue", partsOf(source), tags)).toBe(
    '<a href="/">a</a><a href="/">old</a><q title="t">b</q><q>none</q><q title="warm">c!</q>',
  );
});
