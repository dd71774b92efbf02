<svelte:template name="mark" action let:on>
	<target class={{ on }} />

	<style>
		target, target:hover, .on { order: 1; }
		target :global(target), :global(.dark) target { order: 2; }
		target:global(.own) :global target { order: 3; }
		target :global(p):not(target) { order: 4; }
		/* Nothing here is known to be these. */
		p, .own, target > b { order: 5; }
	</style>
</svelte:template>

<p {@attach mark}></p>

<style>
	.on { order: 6; }
	target { order: 7; }
</style>
