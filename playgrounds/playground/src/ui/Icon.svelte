<script lang="ts">
	let { name }: { name: string } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true">
	<svelte:component this={name} />

	<svelte:template name="add"><path d="M8 3v10M3 8h10" /></svelte:template>
	<svelte:template name="close"><path d="m4 4 8 8M12 4l-8 8" /></svelte:template>
	<svelte:template name="left"><path d="m10 3.5-4.5 4.5 4.5 4.5" /></svelte:template>
	<svelte:template name="right"><path d="m6 3.5 4.5 4.5L6 12.5" /></svelte:template>
	<svelte:template name="down"><path d="m3.5 6 4.5 4.5L12.5 6" /></svelte:template>
	<svelte:template name="play"><path d="M4.5 2.5v11L13 8z" /></svelte:template>
	<svelte:template name="restart">
		<path d="M13.5 8A5.5 5.5 0 1 1 12 4.2M12.5 1.5v3h-3" />
	</svelte:template>
	<svelte:template name="rename"><path d="m2.5 13.5.7-3.2 8-8 2.5 2.5-8 8z" /></svelte:template>
	<svelte:template name="delete">
		<path d="M2.5 4.5h11M6 4V2h4v2M4 5l.5 9h7l.5-9" />
	</svelte:template>
	<svelte:template name="share"><path d="M8 10V2M5 5l3-3 3 3M3 9v5h10V9" /></svelte:template>
	<svelte:template name="download"><path d="M8 2v8M5 7l3 3 3-3M3 11v3h10v-3" /></svelte:template>
	<svelte:template name="drafts"><path d="M2 3h4l1.5 2H14v8H2z" /></svelte:template>
	<svelte:template name="code"><path d="M5 4 1.5 8 5 12M11 4l3.5 4-3.5 4" /></svelte:template>
	<svelte:template name="book">
		<path d="M8 4.5 6.5 3h-5v9.5h5L8 14l1.5-1.5h5V3h-5zV14" />
	</svelte:template>
	<svelte:template name="dark">
		<path d="M13.5 9.5a5.7 5.7 0 1 1-7-7 5.3 5.3 0 0 0 7 7z" />
	</svelte:template>
	<svelte:template name="warning">
		<path d="M8 2 1.5 13.5h13zM8 6.5v3M8 11.5v.01" />
	</svelte:template>

	<svelte:template name="error">
		<circle cx="8" cy="8" r="6" />
		<path d="M8 5v3.5M8 11v.01" />
	</svelte:template>

	<svelte:template name="light">
		<circle cx="8" cy="8" r="2.7" />
		{#each { length: 8 }, i}
			<path d="M8 1v1.3" transform="rotate({i * 45} 8 8)" />
		{/each}
	</svelte:template>
</svg>

<style>
	svg {
		flex: none;
		width: 16px;
		height: 16px;
		fill: none;
		stroke: currentColor;
		stroke-width: 1.5;
		stroke-linecap: round;
		stroke-linejoin: round;
	}
</style>
