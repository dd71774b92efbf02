<script lang="ts">
	import type { LiveInspection } from '../compiler/compilation.svelte.ts';
	import type { Reveal, TemplateFacts } from '../compiler/types.ts';
	import Banner from '../ui/Banner.svelte';
	import Calls from './Calls.svelte';

	let { inspection, reveal }: { inspection: LiveInspection; reveal: Reveal } = $props();

	const output = $derived(inspection.current);

	const COLUMNS = {
		Props: 'What a caller can pass',
		Captures: 'What it uses of its surroundings',
		Hoisted: 'Whether it is created once, at module level',
		Expanded: 'Whether a production build writes its markup in place of its calls'
	};

	function expansion({ uses, expanded }: TemplateFacts): string {
		return expanded === 0 ? 'no' : `${expanded} of ${uses} ${uses === 1 ? 'use' : 'uses'}`;
	}
</script>

<svelte:template name="Names">
	{let { names }: { names: string[] } = $props()}

	<td>
		{#if names.length > 0}<code>{names.join(', ')}</code>{:else}<span>none</span>{/if}
	</td>
</svelte:template>

<svelte:template name="Verdict" let:yes let:text>
	<td><span class={{ yes }}>{text}</span></td>

	<style>
		.yes {
			padding: 2px 8px;
			border-radius: 10px;
			background: var(--good-tint);
			color: var(--good);
			font-weight: 500;
			white-space: nowrap;
		}
	</style>
</svelte:template>

{#if output && inspection.failed}
	<Banner>The source has an error. This list is from before it.</Banner>
{/if}

{#if output?.templates.length}
	<!-- The places of an old list no longer fit the source. -->
	<fieldset disabled={inspection.failed}>
		<table aria-label="Templates in {output.file.name}">
			<thead>
				<tr>
					<th>Name</th>
					{#each Object.entries(COLUMNS) as [name, title] (name)}<th {title}>{name}</th>{/each}
				</tr>
			</thead>
			<tbody>
				{#each output.templates as template, i (i)}
					<tr>
						<th scope="row">
							<button onclick={() => reveal(output.file.name, template.start, template.end)}>
								<code>{template.name ?? '(unnamed)'}</code>
							</button>
							{#if template.is_action}<span>action</span>{/if}
							{#if template.isolated}<span>isolated</span>{/if}
						</th>
						<Names names={template.props} />
						<Names names={template.captures} />
						<Verdict yes={template.hoisted} text={template.hoisted ? 'yes' : 'no'} />
						<Verdict yes={template.expanded > 0} text={expansion(template)} />
					</tr>
				{/each}
			</tbody>
		</table>

		<Calls file={output.file} templates={output.templates} dynamic={output.dynamic} {reveal} />
	</fieldset>
{:else if output}
	<p class="empty">{output.file.name} defines no templates.</p>
{:else if inspection.failed}
	<p class="empty">Fix the error to see this file's templates.</p>
{/if}

<style>
	fieldset {
		min-width: 0;
		margin: 0;
		padding: 0;
		overflow: auto;
		border: none;
	}

	table {
		width: 100%;
		border-collapse: collapse;
		font-size: 13px;
		text-align: left;
	}

	th,
	td {
		padding: 6px 0 6px 15px;
		border-bottom: 1px solid var(--line);
		font-weight: 400;
	}

	thead,
	span {
		color: var(--muted);
		font-size: 12px;
	}

	button {
		min-height: 24px;
		margin-right: 4px;
		color: var(--accent);
		font-weight: 600;
		white-space: nowrap;
	}

	button:disabled {
		color: inherit;
		cursor: auto;
	}

	button:enabled:hover {
		text-decoration: underline;
	}

	@media (width < 480px) {
		th,
		td {
			padding-inline: 8px 2px;
		}
	}
</style>
