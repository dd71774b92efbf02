<script lang="ts">
	import Header from './header/Header.svelte';
	import { has_unsaved_drafts } from './project/draft-store.ts';
	import { Router } from './router.svelte.ts';
	import { theme } from './theme.svelte.ts';
	import Dialog from './ui/Dialog.svelte';
	import Notice from './ui/Notice.svelte';
	import Workbench from './workbench/Workbench.svelte';

	const router = new Router();
	router.navigate();

	$effect(() => {
		document.documentElement.dataset.scheme = theme.scheme;
	});
</script>

<svelte:window
	onhashchange={() => router.navigate()}
	onbeforeunload={(event) => has_unsaved_drafts() && event.preventDefault()}
/>

<Header project={router.project} reading={router.manual !== null} />

<main class="column">
	{#if router.project}
		{#key router.project}
			<Workbench project={router.project} hidden={router.manual !== null} />
		{/key}
	{/if}

	{#if router.manual}
		{#await import('./manual/Manual.svelte') then { default: Manual }}
			<Manual place={router.manual} />
		{:catch}
			<p class="empty" role="alert">The documentation did not load. Reload the page.</p>
		{/await}
	{/if}

	<Notice />
</main>

{#if router.error}
	<Dialog title="This link did not open" onclose={() => router.dismiss()}>
		<p role="alert">{router.error}</p>
		<p>Your drafts are untouched.</p>
	</Dialog>
{/if}
