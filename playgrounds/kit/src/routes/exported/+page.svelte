<script lang="ts">
	import { Badge } from '$lib/Legend.svelte';
</script>

<svelte:head><title>Exported</title></svelte:head>

<h1>Exported</h1>

<p>Nothing imports the component that holds this <Badge>badge</Badge>, yet it has its style.</p>
