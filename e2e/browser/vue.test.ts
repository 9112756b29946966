/** A Vue app on the Vite plugin and the locale store. Its templates compile in the page. */
import { expect, it } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { createProject, downloadsOf } from "../vite/support.ts";

const { visit } = useBrowser();

const FILES = {
  "messages/en.json": { terms: "{#b}{$who}{/b}, see {#link}the {$n :integer} terms{/link}." },
  "messages/ja.json": { terms: "{#link}{$n :integer}件の規約{/link}、{#b}{$who}{/b}さん。" },
  "index.html":
    '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>',
  "main.js": `import { compile, createSSRApp, h, ref } from "vue";
    import { renderToString } from "vue/server-renderer";
    import { renderParts, useLocale } from "mf2kit/vue";
    import { createLocaleStore } from "mf2kit/web";
    import * as m from "./generated/functions.js";
    import { loadLocale, locales } from "./generated/locales.js";

    const store = createLocaleStore({ locales, defaultLocale: "en", load: loadLocale, aliases: { jp: "ja" } });
    const Link = { props: ["to"], render: compile('<a :href="to"><slot /></a>') };
    const App = {
      setup() {
        const [locale, n] = [useLocale(store), ref(2)];
        const terms = () =>
          renderParts(m.terms.parts(locale.value, { who: h("i", "<Ada>"), n: n.value }), { b: "strong", link: h(Link, { to: "/terms" }) });
        return { locale, n, terms };
      },
      render: compile(\`<p><component :is="terms()" /></p><button @click="n++">+</button>
        <select v-model="locale"><option>en</option><option>ja</option></select>\`),
    };
    store.ready.then(async () => {
      // What a server would have sent. Vue reports a mismatch to the console.
      document.querySelector("#app").innerHTML = await renderToString(createSSRApp(App));
      createSSRApp(App).mount("#app");
    });`,
};

it("hydrates rich text, and follows its arguments and the locale", async () => {
  const project = createProject(FILES);
  await project.build({
    resolve: { alias: [{ find: /^vue$/, replacement: "vue/dist/vue.esm-bundler.js" }] },
  });
  const { url } = await project.preview();
  const localStorage = [{ name: "lang", value: "jp" }];
  const page = await visit(url, {
    storageState: { origins: [{ origin: new URL(url).origin, localStorage }] },
  });
  const shown = () =>
    expect.poll(async () => (await page.innerHTML("p")).replace(/<!--.*?-->/g, ""), { timeout: 20_000 });

  await shown().toBe('<a href="/terms">2件の規約</a>、<strong><i>&lt;Ada&gt;</i></strong>さん。');
  expect(await downloadsOf(page)).not.toContain(", see ");
  const link = await page.$("a");
  await page.click("button");
  await shown().toContain("3件");
  expect(await link.evaluate((element) => element.isConnected)).toBe(true);

  await page.selectOption("select", "en");
  await shown().toBe('<strong><i>&lt;Ada&gt;</i></strong>, see <a href="/terms">the 3 terms</a>.');
  expect(await page.evaluate(() => localStorage.lang)).toBe("en");
});
