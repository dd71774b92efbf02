<script lang="ts">
	import { defaults, type Props } from './field.js';
</script>

<svelte:template name="Field">
	{let { label = defaults.mapped_default, ...rest }: Props = $props()}
	<p>{(label as Props['label']).mapped_cast} {rest.mapped_rest}</p>
</svelte:template>

<Field {...defaults} />
