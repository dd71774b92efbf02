<script>
	import { alone, plain } from './library.svelte';
</script>

<p {@attach plain({ text: 'a' })} {@attach alone({ text: 'b' })}></p>
