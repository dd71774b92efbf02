<svelte:template name="Quiet">
	<!-- svelte-ignore css_unused_selector -->
	<style>
		p {
			order: 1;
		}
	</style>
</svelte:template>

<!-- svelte-ignore css_unused_selector -->
<svelte:template name="Whole">
	<style>
		b {
			order: 1;
		}
	</style>
</svelte:template>

<Quiet /><Whole />

<style>
	i {
		order: 1;
	}
</style>
