<script lang="ts">
	import { clear, filter, products } from './filter.svelte';

	const allows = (picked: string[], value: string) => picked.length === 0 || picked.includes(value);

	const shown = $derived(
		products
			.filter(({ tag }) => allows(filter.tags, tag))
			.filter(({ size }) => allows(filter.facets.size, size))
			.filter(({ color }) => allows(filter.facets.color, color))
			.sort((a, b) => (filter.order === 'price' ? a.cents - b.cents : a.name.localeCompare(b.name)))
	);
</script>

<svelte:head><title>Filter</title></svelte:head>

<svelte:template name="Tag" let:value>
	<label><input type="checkbox" {value} bind:group={filter.tags} /> {value}</label>
</svelte:template>

<svelte:template name="Facet">
	{let { key, value }: { key: keyof typeof filter.facets; value: string } = $props()}
	<label><input type="checkbox" {value} bind:group={filter.facets[key]} /> {value}</label>
</svelte:template>

<svelte:template name="Order" let:value>
	<label><input type="radio" name="order" {value} bind:group={filter.order} /> by {value}</label>
</svelte:template>

<svelte:template name="counted" action let:count>
	<target class={{ active: count > 0 }} data-count={count} style:border-width="{count + 1}px" />

	<style>
		.active {
			border-style: dashed;
		}
	</style>
</svelte:template>

<h1>Filter</h1>

<form>
	<fieldset
		style:background="var(--{shown.length > 0 ? 'some' : 'none'})"
		{@attach counted(() => ({ count: filter.tags.length }))}
	>
		<legend>Room</legend>
		{#each ['kitchen', 'office', 'garden'] as value (value)}<Tag {value} />{/each}
	</fieldset>

	<fieldset>
		<legend>Size and colour</legend>
		<Facet key="size" value="small" />
		<Facet key="size" value="large" />
		<Facet key="color" value="red" />
		<Facet key="color" value="blue" />
	</fieldset>

	<Order value="name" />
	<Order value="price" />
	<button type="button" onclick={clear}>Clear</button>
</form>

<p role="status">{shown.map(({ name }) => name).join(', ') || 'Nothing matches'}</p>

<style>
	form {
		--some: honeydew;
		--none: mistyrose;
	}

	label {
		margin-right: 1rem;
	}
</style>
