<script lang="ts">
	const pictures = [
		{ title: 'Dawn', hue: 20, anchor: 'hoisting' },
		{ title: 'Meadow', hue: 110 },
		{ title: 'Lagoon', hue: 190, anchor: 'hydration' }
	];

	let linked = $state(true);
	let shift = $state(0);
</script>

<svelte:template name="Figure" let:picture>
	<figure>
		<svg viewBox="0 0 30 20" role="img" aria-label={picture.title}>
			<rect width="30" height="20" fill="hsl({picture.hue + shift} 70% 80%)" />
			<circle cx="22" cy="6" r="3" fill="white" />
			<path d="M0 20 10 8l7 8 4-3 9 7z" fill="hsl({picture.hue + shift} 45% 35%)" />
		</svg>
		<figcaption>{picture.title}</figcaption>
	</figure>

	<style>
		figure {
			margin: 0;
		}

		svg {
			border-radius: 8px;
		}
	</style>
</svelte:template>

<h2>Gallery</h2>

<label><input type="checkbox" bind:checked={linked} /> Links</label>
<label>Hue <input type="range" max="360" bind:value={shift} /></label>

<div class="gallery">
	{#each pictures as picture (picture.title)}
		{#if linked && picture.anchor}
			<a href="#{picture.anchor}"><Figure {picture} /></a>
		{:else}
			<Figure {picture} />
		{/if}
	{/each}
</div>

<style>
	.gallery {
		display: grid;
		grid-template-columns: repeat(3, 1fr);
		gap: 1rem;
		margin-top: 1rem;
	}

	/* The link is the host's and the figure is the template's. */
	a figure {
		font-weight: bold;
	}
</style>
