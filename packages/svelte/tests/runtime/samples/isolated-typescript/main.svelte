<svelte:template name="Typed" isolated>
	<script lang="ts" generics="T extends string">
		import type { Snippet } from 'svelte';

		let { value, children }: { value: T; children?: Snippet } = $props();
	</script>

	<p>{value as string}{@render children?.()}</p>
</svelte:template>

<Typed value="typed" />
