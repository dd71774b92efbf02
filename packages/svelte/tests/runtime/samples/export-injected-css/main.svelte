<script>
	import { Note } from './Kit.svelte';
</script>

<Note />
