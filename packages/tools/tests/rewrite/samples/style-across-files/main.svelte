<script>
	import Foreign from './Foreign.svelte';
</script>

<svelte:template name="Item" let:id>
	<li {id}><b>own</b><slot /></li>

	<style>
		ul li {
			z-index: 9;
		}
	</style>
</svelte:template>

<section>
	<ul><Item id="near"><i>passed</i></Item></ul>
</section>
<Foreign><Item id="far" /></Foreign>

<style>
	section {
		order: 1;
	}

	section li {
		order: 2;
	}

	section b {
		order: 3;
	}

	ul:has(b) {
		order: 4;
	}

	li > i {
		order: 5;
	}
</style>
