<script>
	import { Button, Clock } from './Kit.svelte';
</script>

<Button>go</Button>
<Clock />
