// Drives the language server from a real Neovim, which is set up with the lines of the manual.
import { readFileSync } from 'node:fs';
import { run, write_files } from 'harness/project';
import { here, installed_project } from '../check/project.js';

const app = `<script lang="ts">
	let count = $state(0);
</script>

<svelte:template name="Badge">
	{let { level }: { level: number } = $props()}
	<b class="gold">{level + count}</b>
	<style>.gold { color: gold; }</style>
</svelte:template>

<Badge level="high" />
<svelte:component this="Badge" level={1} />
`;

const nvim = process.env.NVIM_BIN ?? 'nvim';
if ((await run(nvim, ['--version'], '.')).status !== 0) {
	console.error(
		`Cannot run ${nvim}. Put Neovim 0.11 or later on the PATH, or name it in NVIM_BIN.`
	);
	process.exit(1);
}

const manual = readFileSync(here('../../documentation/docs/20-tools.md'), 'utf8');
const [config] = manual.split('```lua\n')[1].split('```');

const project = await installed_project({ 'App.svelte': app }, { typescript: '~7.1.2' });
try {
	write_files(project.root, { 'init.lua': config });
	const args = [
		'--headless',
		'--clean',
		'-n',
		'-u',
		'init.lua',
		'-l',
		here('tests/neovim/session.lua')
	];
	const { status, stdout, stderr } = await run(nvim, args, project.root);
	console.log(stdout + stderr);
	process.exitCode = status;
} finally {
	project.remove();
}
