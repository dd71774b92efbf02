<script lang="ts">
	import Header from './header/Header.svelte';
	import { notices } from './notices.svelte.ts';
	import { has_unsaved_drafts } from './project/draft-store.ts';
	import { Router } from './router.svelte.ts';
	import { theme } from './theme.svelte.ts';
	import Banner from './ui/Banner.svelte';
	import Dialog from './ui/Dialog.svelte';
	import IconButton from './ui/IconButton.svelte';
	import Workbench from './workbench/Workbench.svelte';

	const router = new Router();
	router.navigate();

	let navigated = $state(false);

	const deleted = $derived(router.project?.status === 'deleted');

	function close_notice(run?: () => void): void {
		notices.current = null;
		run?.();
	}

	$effect(() => {
		document.documentElement.dataset.scheme = theme.scheme;
	});
</script>

<svelte:window
	onhashchange={() => {
		navigated = true;
		router.navigate();
	}}
	onbeforeunload={(event) => (has_unsaved_drafts() || deleted) && event.preventDefault()}
/>

<Header {router} />

<main class="column">
	{#if has_unsaved_drafts()}
		<Banner warning>
			This browser's storage is full or blocked, so a reload would lose your changes. Keep them with
			Share, or delete some drafts.
		</Banner>
	{/if}

	{#if deleted}
		<Banner warning>
			“{router.project?.title}” was deleted in another tab, so a reload would lose it.
			{#snippet actions()}
				<button class="button" onclick={() => router.project?.save()}>Save it again</button>
			{/snippet}
		</Banner>
	{/if}

	<div role="status">
		{#if notices.current}
			{const { text, action } = $derived(notices.current)}

			<Banner>
				{text}
				{#snippet actions()}
					{#if action}
						<button class="button" onclick={() => close_notice(action.run)}>{action.label}</button>
					{/if}
					<IconButton icon="close" label="Dismiss" onclick={() => close_notice()} />
				{/snippet}
			</Banner>
		{/if}
	</div>

	{#if router.project}
		{#key router.project}
			<Workbench project={router.project} hidden={router.manual !== null} {navigated} />
		{/key}
	{/if}

	{#if router.manual}
		{#await import('./manual/Manual.svelte') then { default: Manual }}
			<Manual place={router.manual} onscroll={(top) => router.remember(top)} />
		{:catch}
			<p class="empty" role="alert">The documentation did not load. Reload the page.</p>
		{/await}
	{/if}
</main>

{#if router.error}
	<Dialog title="This link did not open" onclose={() => router.dismiss()}>
		<p role="alert">{router.error}</p>
		<p>Your drafts are untouched.</p>
	</Dialog>
{/if}
