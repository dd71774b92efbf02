<script module>
	const [Map, Set, Object, Array, Symbol, String, Reflect, Node, MutationObserver, document] = 'mine';
</script>

<svelte:template name="Mark" action>
	<target class="a" style:order={1} tabindex={0} />
</svelte:template>

<p {@attach Mark}>{Map}{Set}{Object}{Array}{Symbol}{String}{Reflect}{Node}{MutationObserver}{document}</p>
