<script>
	import File from './File.svelte';

	let { kind } = $props();
</script>

<svelte:template name="List" let:items>
	{#if $$slots.title}<slot name="title" />{/if}
	{#each items as item}<slot {item} /><slot name="row" {item} />{/each}
</svelte:template>

<svelte:template name="list-alone" isolated>
	<script>
		const has_title = $$slots.title;
	</script>

	{#if has_title && $$slots.row}<slot name="title" /><slot name="row" item={1} />{/if}
</svelte:template>

<List items={[]} let:item>{item}</List>
<List items={[]}><File slot="row" let:item {item} /><File slot="title" /></List>
<List items={[]}><svelte:fragment slot="row" let:item>{item}</svelte:fragment></List>

<svelte:component this="list-alone"><b slot="title">!</b><i slot="row" let:item>{item}</i></svelte:component>
<svelte:component this="list-{kind}" let:item><b slot="title">!</b>{item}</svelte:component>
<svelte:component this={kind}><svelte:fragment slot="title">!</svelte:fragment></svelte:component>
<svelte:component this={kind ? 'List' : null}><b slot="title">!</b></svelte:component>
<svelte:component this={kind ? List : File}><b slot="title">!</b></svelte:component>
