<script>
	import { getContext, setContext } from 'svelte';
	import { create_stack, Stack } from './stack.js';

	const literal = { push: (value) => setContext('key', value) };
	const instance = $state.raw(new Stack());
	const made = create_stack();
	const alias = made;
</script>

<svelte:template name="Read"><p>{getContext('key') ?? 'none'}</p></svelte:template>

<svelte:template name="Literal">{const _ = literal.push('literal')}<Read /></svelte:template>
<svelte:template name="Instance">{const _ = instance.push('instance')}<Read /></svelte:template>
<svelte:template name="Made">{const _ = alias.push('made')}<Read /></svelte:template>

<Literal /><Read /><Instance /><Read /><Made /><Read />
