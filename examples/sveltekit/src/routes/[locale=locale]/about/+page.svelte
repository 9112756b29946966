<script lang="ts">
import { Parts } from "mf2kit/svelte";
import * as m from "$lib/messages/functions.js";

const { data, params } = $props();
</script>

<h1>{data.title}</h1>
<p><Parts parts={m["about.story"].parts(params.locale)} br="br" /></p>
