<svelte:options runes />

<script>
	import { Address } from './Form.svelte';
	import Input from './Input.svelte';
	import { name } from './stores.js';
	import { user } from './user.svelte.js';
</script>

<svelte:template name="Name"><Input bind:value={$name} start="Ada" /></svelte:template>
<svelte:template name="Role"><Input bind:value={user.role} start="admin" /></svelte:template>
<svelte:template name="Fields"><Role /></svelte:template>

<p>[{$name}] [{user.role}]</p>
<Name />
<Fields />
<Address />
