<svelte:template name="Callout">
	<aside>
		<p><slot name="title">Note</slot></p>
		<slot />
	</aside>

	<style>
		aside {
			margin-block: 1rem;
			padding: 1px 1rem;
			border-left: 4px solid tomato;
			background: #ff634718;
		}

		p {
			color: tomato;
			font-size: 1.25rem;
			font-weight: bold;
		}
	</style>
</svelte:template>

<p>This paragraph belongs to the host.</p>

<Callout>
	<p>So does this one, though it shows inside.</p>
</Callout>

<Callout>
	<span slot="title">Watch out</span>
	<p>A named slot replaces the fallback.</p>
</Callout>
