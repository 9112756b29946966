<script lang="ts">
import { Parts } from "mf2kit/svelte";
import * as m from "$lib/messages/functions.js";

const { data, params } = $props();
const locale = $derived(params.locale);
let count = $state(1);
</script>

<h1>{data.title}</h1>
<p>
  <Parts parts={m["home.terms"].parts(locale, { name: "<Ada>" })} b="strong">
    {#snippet link(children)}<a href="/{locale}/about">{@render children()}</a>{/snippet}
  </Parts>
</p>
<p><Parts parts={m["home.count"].parts(locale, { count })} b="strong" /></p>
<button type="button" onclick={() => count++}>{m["home.more"](locale)}</button>
