<script>
	import { error } from './messages.js';
</script>

<svelte:template name="Message"><b>{error.text}</b></svelte:template>

{#await 'done' then text}<p>{text}</p>{:catch error}<p>{error}</p>{/await}
<Message />
