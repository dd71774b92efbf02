<svelte:template name="mark" action let:title>
	<target class="marked" title={title ?? 'bare'} />

	<style>
		.marked {
			order: 3;
		}
	</style>
</svelte:template>

<p use:mark={{ title: 'use' }}></p>
<p {@attach mark}></p>
<p {@attach mark({ title: 'attach' })}></p>
