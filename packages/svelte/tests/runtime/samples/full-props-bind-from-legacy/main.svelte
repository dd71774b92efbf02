<script>
	import { Field } from './Kit.svelte';

	export let name = undefined;
</script>

<p>{name}</p>
<Field bind:value={name} />
