<svelte:template name="unused" action><target /></svelte:template>

<svelte:template name="press" action>
	<target tabindex="0" onclick={() => {}} aria-lable="a" class="on" />

	<style>
		target, .on { order: 1; }
		.off { order: 2; }
	</style>
</svelte:template>

<button {@attach press}>text</button>
