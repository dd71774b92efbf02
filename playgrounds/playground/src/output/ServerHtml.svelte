<script lang="ts">
	import { untrack } from 'svelte';
	import { LiveBuild } from '../compiler/compilation.svelte.ts';
	import type { Reveal } from '../compiler/types.ts';
	import type { Project } from '../project/project.svelte.ts';
	import { Runner } from '../sandbox/runner.svelte.ts';
	import CodeView from './CodeView.svelte';
	import Sandbox from './Sandbox.svelte';

	let { project, reveal, run }: { project: Project; reveal: Reveal; run: () => void } = $props();

	const live = untrack(() => new LiveBuild(project, 'server'));
	const runner = new Runner('server');
</script>

<Sandbox {project} {live} {runner} {reveal} {run}>
	{#snippet children(html)}
		<CodeView label="Server HTML" language="html" text={html} />
	{/snippet}
</Sandbox>
