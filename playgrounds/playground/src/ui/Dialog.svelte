<script lang="ts">
	import type { Snippet } from 'svelte';
	import IconButton from './IconButton.svelte';

	interface Props {
		title: string;
		wide?: boolean;
		/** Gets the value of the button that closed it. */
		onclose: (answer: string) => void;
		children: Snippet;
	}

	let { title, wide = false, onclose, children }: Props = $props();

	const id = $props.id();
	let dialog: HTMLDialogElement;
	/** A drag across the dialog's edge also ends in a click on the backdrop. */
	let dragged = false;

	function onclick({ target }: MouseEvent): void {
		if ((target === dialog && !dragged) || (target as Element).closest('a')) dialog.close();
	}

	$effect(() => dialog.showModal());
</script>

<!-- A click on the backdrop or on a link closes it, as Escape does. -->
<dialog
	bind:this={dialog}
	class={{ wide }}
	aria-labelledby={id}
	{onclick}
	onclose={() => onclose(dialog.returnValue)}
	onpointerdown={({ target }) => (dragged = target !== dialog)}
	onpointerup={({ target }) => (dragged ||= target !== dialog)}
>
	<div class="body">
		<h2 {id}>{title}</h2>
		{@render children()}
		<div class="close">
			<IconButton icon="close" label="Close" onclick={() => dialog.close()} />
		</div>
	</div>
</dialog>

<style>
	dialog {
		width: 520px;
		max-width: calc(100vw - 24px);
		max-height: 84dvh;
		margin-top: 8dvh;
		padding: 0;
		border: 1px solid var(--line);
		border-radius: 14px;
		background: var(--raised);
		box-shadow: var(--shadow);
		color: inherit;
	}

	.wide {
		width: 800px;
	}

	::backdrop {
		background: #10121880;
	}

	.body {
		display: flex;
		flex-direction: column;
		gap: 14px;
		padding: 20px;
	}

	h2 {
		padding-right: 32px;
		font-size: 17px;
		font-weight: 600;
		overflow-wrap: anywhere;
	}

	.close {
		position: absolute;
		top: 16px;
		right: 14px;
	}
</style>
