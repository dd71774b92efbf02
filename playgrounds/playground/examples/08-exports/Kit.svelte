<svelte:template name="Badge" export let:children>
	<span>{@render children()}</span>

	<style>
		span {
			padding: 0.2em 0.7em;
			border-radius: 1em;
			background: #d43008;
			color: white;
			font-size: 0.8rem;
			vertical-align: middle;
		}
	</style>
</svelte:template>

<svelte:template name="Meter" export let:label let:value>
	<label>
		{label}: {value}%
		<progress {value} max="100"></progress>
	</label>

	<style>
		progress {
			display: block;
			width: 100%;
			margin-block: 0.5rem 1rem;
		}
	</style>
</svelte:template>
