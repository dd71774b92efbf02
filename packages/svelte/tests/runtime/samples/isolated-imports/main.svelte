<script>
	import { first as word } from './words.js';
	import { second } from './words.js';
</script>

<svelte:template name="Renamed" isolated>
	<script>
		import { second as word } from './words.js';
	</script>

	<p>{word} {JSON.stringify({ word })}</p>
</svelte:template>

<svelte:template name="Again" isolated>
	<script>
		import * as word from './words.js';
		import { second } from './words.js';
		import Math from './Math.svelte';
	</script>

	<p>{word.first} {second} <Math /></p>
</svelte:template>

<Renamed />
<Again />
<p>{word} {second} {Math.abs(-1)}</p>
