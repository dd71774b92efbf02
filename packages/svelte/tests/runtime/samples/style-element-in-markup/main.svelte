<svelte:template name="Theme">
	<div>
		<style>
			.themed {
				order: 1;
			}
		</style>
	</div>
</svelte:template>

<Theme />
<p class="themed">a nested style is an ordinary element</p>
