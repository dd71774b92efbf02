<svelte:template name="Prose">
	<article><slot /></article>

	<style>
		article :global(em) {
			order: 1;
		}

		:global {
			.anywhere {
				order: 2;
			}
		}
	</style>
</svelte:template>

<Prose><em id="inside">inside</em></Prose>
<em id="outside">outside</em>
<p class="anywhere">anywhere</p>
