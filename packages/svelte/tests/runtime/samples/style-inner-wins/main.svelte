<svelte:template name="Note">
	<p class="note"><b>equal</b> <i id="strong">stronger</i></p>

	<style>
		.note {
			order: 2;
		}

		p b {
			order: 2;
		}

		i {
			order: 2;
		}
	</style>
</svelte:template>

<Note />

<style>
	.note {
		order: 1;
		opacity: 0.5;
	}

	p b {
		order: 1;
	}

	#strong {
		order: 1;
	}
</style>
