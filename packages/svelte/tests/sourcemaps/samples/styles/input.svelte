<svelte:template name="Outer">
	<svelte:template name="Inner">
		<i>{window.mapped_inner}</i>

		<style>
			i {
				animation-name: mapped_css_inner;
			}
		</style>
	</svelte:template>

	<b><Inner /></b>

	<style>
		b {
			animation-name: mapped_css_outer;
		}
	</style>
</svelte:template>

<Outer />

<style>
	b > i {
		animation-name: mapped_css_host;
	}
</style>
