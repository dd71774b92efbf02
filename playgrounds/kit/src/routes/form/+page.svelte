<script lang="ts">
	import { fromAction } from 'svelte/attachments';
	import type { HTMLInputAttributes } from 'svelte/elements';
	import { enhance } from '$app/forms';

	interface FieldProps extends HTMLInputAttributes {
		label: string;
		value?: string;
	}

	let { form } = $props();

	let person = $state({ name: 'Guest', email: '' });
</script>

<svelte:head><title>Form</title></svelte:head>

<svelte:template name="Field">
	{let { label, value = $bindable(''), ...rest }: FieldProps = $props()}
	{const id = $props.id()}
	<label for={id}>{label}</label>
	<input {id} bind:value {...rest} />

	<style>
		label,
		input {
			display: block;
		}

		input {
			margin-bottom: 1rem;
		}
	</style>
</svelte:template>

<h1>Form</h1>

<form method="POST" {@attach fromAction(enhance)}>
	<Field label="Name" name="name" required bind:value={person.name} />
	<Field label="Email" name="email" type="email" required bind:value={person.email} />

	<button>Sign up</button>
	<button type="button" onclick={() => (person = { name: '', email: '' })}>Clear</button>
</form>

<p>Preview: <output>{person.name} / {person.email}</output></p>

{#if form}<p role="alert">{form.message}</p>{/if}
