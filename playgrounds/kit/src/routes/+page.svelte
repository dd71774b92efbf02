<script lang="ts">
	let { data } = $props();

	let plain = $state(false);
</script>

<svelte:head><title>Feed</title></svelte:head>

<svelte:template name="Card">
	<article>
		<header><slot name="heading">Untitled</slot></header>
		<slot />
	</article>

	<style>
		article {
			margin: 1rem 0;
			padding: 0.5rem 1rem;
			border: 1px solid #ccc;
			border-radius: 8px;
		}

		header {
			text-transform: capitalize;
		}
	</style>
</svelte:template>

<svelte:template name="entry-note" let:text>
	<p>{text}</p>
</svelte:template>

<svelte:template name="entry-quote" let:text>
	<blockquote>{text}</blockquote>
</svelte:template>

<svelte:template name="entry-task" let:text>
	{let done = $state(false)}
	<label class={{ done }}><input type="checkbox" bind:checked={done} /> {text}</label>

	<style>
		.done {
			text-decoration: line-through;
		}
	</style>
</svelte:template>

<h1>Feed</h1>

<label><input type="checkbox" bind:checked={plain} /> Show all as notes</label>

{#each data.entries as { id, kind, text } (id)}
	<Card>
		<b slot="heading">{kind}</b>
		<svelte:component this="entry-{plain ? 'note' : kind}" {text} />
	</Card>
{/each}
