<script>
import { nodesOfParts } from "./nodes.js";

const { parts, ...tags } = $props();
const tree = $derived(nodesOfParts(parts, tags));
</script>

{#snippet show(nodes)}
  {#each nodes as node}
    {#if typeof node === "string"}
      {node}
    {:else if typeof node.tag !== "string"}
      {#snippet children()}{@render show(node.children)}{/snippet}
      {@render node.tag(children, node.options)}
    {:else if node.isVoid}
      <svelte:element this={node.tag} />{@render show(node.children)}
    {:else}
      <svelte:element this={node.tag}>{@render show(node.children)}</svelte:element>
    {/if}
  {/each}
{/snippet}

{@render show(tree)}
