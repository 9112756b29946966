<script lang="ts">
import { getTextDirection } from "mf2kit/web";
import { page } from "$app/state";
import { locales } from "$lib/messages/locales.js";

const { params, children } = $props();
const path = $derived(page.url.pathname.slice(params.locale.length + 1));

$effect(() => {
  document.documentElement.lang = params.locale;
  document.documentElement.dir = getTextDirection(params.locale);
});
</script>

<nav>
  {#each locales as locale}
    <a href="/{locale}{path}" hreflang={locale}>{locale}</a>
  {/each}
</nav>
<main>{@render children()}</main>
