<script>
	export let word;
	export let list;
</script>

<svelte:template name="Closes" let:value><i>{word} {value}</i></svelte:template>
<svelte:template name="Plain" let:value><b>{value}</b></svelte:template>
<svelte:template name="Outer" let:value><Closes {value} /><Plain value="{value}!" /></svelte:template>

<svelte:template name="Leaf" let:value><u>{value}</u></svelte:template>
<svelte:template name="Twice" let:value><Leaf {value} /></svelte:template>

{#each list as word}<Outer value={word} />{/each}
<Twice value={word} /><Twice value={list[0]} />
