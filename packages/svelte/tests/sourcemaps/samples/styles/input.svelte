<svelte:template name="Outer">
	<svelte:template name="Inner">
		<i>{window.mapped_inner}</i>

		<style>
			i {
				mapped_css_inner: 1;
			}
		</style>
	</svelte:template>

	<b><Inner /></b>

	<style>
		b {
			mapped_css_outer: 1;
		}
	</style>
</svelte:template>

<Outer />

<style>
	b > i {
		mapped_css_host: 1;
	}
</style>
