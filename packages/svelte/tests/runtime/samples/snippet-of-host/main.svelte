<script>
	import { writable } from 'svelte/store';

	const unit = writable('kg');
</script>

{#snippet bold(text)}<b>{text}</b>{/snippet}

{#snippet weight(value)}<Plain text="{value}{$unit}" />{/snippet}

<svelte:template name="Plain" let:text>{@render bold(text)}</svelte:template>

<svelte:template name="Parcel" let:value><p>{@render weight(value)}</p></svelte:template>

<button onclick={() => ($unit = 'lb')}>convert</button>
<Parcel value={2} />
