<script lang="ts">
	import logo from '../logo.svg';
	import type { Router } from '../router.svelte.ts';
	import { theme } from '../theme.svelte.ts';
	import Icon from '../ui/Icon.svelte';
	import IconButton from '../ui/IconButton.svelte';
	import Drafts from './Drafts.svelte';
	import Examples from './Examples.svelte';
	import Share from './Share.svelte';

	let { router }: { router: Router } = $props();

	let dialog: 'examples' | 'drafts' | 'share' | null = $state(null);

	const project = $derived(router.project);
	const reading = $derived(router.manual !== null);
	const other_scheme = $derived(theme.scheme === 'dark' ? 'light' : 'dark');
	const onclose = (): null => (dialog = null);
</script>

<svelte:window onhashchange={onclose} />

<svelte:template name="Label" let:icon let:text>
	<Icon name={icon} />
	<span>{text}</span>

	<style>
		@media (width < 720px) {
			span {
				position: absolute;
				width: 1px;
				overflow: hidden;
				clip-path: inset(50%);
			}
		}
	</style>
</svelte:template>

<header>
	<div class="brand">
		<img src={logo} alt="" width="26" height="26" />
		<span>svelte:<b>template</b></span>
	</div>

	<nav aria-label="Site">
		<button class="button examples" aria-haspopup="dialog" onclick={() => (dialog = 'examples')}>
			Examples <Icon name="down" />
		</button>
		<a class="button" href="#new"><Label icon="add" text="New" /></a>
		<button class="button" aria-haspopup="dialog" onclick={() => (dialog = 'drafts')}>
			<Label icon="drafts" text="Drafts" />
		</button>
		<a
			class="button"
			href={router.bookmark?.hash ?? '#docs'}
			onclick={() => reading || router.resume()}
			aria-current={reading ? 'page' : undefined}
		>
			<Label icon="book" text="Docs" />
		</a>
	</nav>

	{#if project && (project.draft || !project.example) && !reading}
		<span class="title">{project.title}</span>
		{#if project.status === 'saved'}<span class="saved">Saved</span>{/if}
	{/if}

	<IconButton icon={other_scheme} label="Use the {other_scheme} theme" onclick={theme.toggle} />

	{#if reading}
		<a class="button primary" href={project?.hash ?? '#'}><Label icon="code" text="Editor" /></a>
	{:else}
		<button class="button primary" aria-haspopup="dialog" onclick={() => (dialog = 'share')}>
			<Label icon="share" text="Share" />
		</button>
	{/if}
</header>

{#if dialog === 'examples'}
	<Examples current={project?.example} {onclose} />
{:else if dialog === 'drafts'}
	<Drafts {router} {onclose} />
{:else if dialog === 'share' && project}
	<Share {project} {onclose} />
{/if}

<style>
	header {
		display: flex;
		flex: none;
		align-items: center;
		gap: 8px;
		height: 52px;
		padding: 0 14px;
		border-bottom: 1px solid var(--line);
	}

	.brand {
		display: flex;
		align-items: center;
		gap: 10px;
		margin-right: 14px;
		font-size: 16px;
		letter-spacing: -0.01em;
	}

	nav {
		display: flex;
		flex: 1;
		gap: 4px;
	}

	.examples {
		padding-left: 11px;
		border: 1px solid var(--line-strong);
	}

	[aria-current] {
		background: var(--accent-tint);
		color: var(--accent);
	}

	.title {
		overflow: hidden;
		font-size: 13px;
		text-overflow: ellipsis;
		white-space: nowrap;
	}

	.saved {
		color: var(--muted);
		font-size: 13px;
	}

	@media (width < 860px) {
		.title,
		.saved {
			display: none;
		}
	}

	@media (width < 560px) {
		header,
		nav {
			gap: 0;
		}

		header {
			padding: 0 8px;
		}

		.brand {
			margin-right: 8px;
		}

		.brand span {
			display: none;
		}
	}

	@media (width < 360px) {
		.brand {
			display: none;
		}
	}
</style>
