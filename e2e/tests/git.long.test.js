import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pnpm, run_ok, workspace, write_files } from 'harness/project';
import { lexer } from 'marked';
import { expect, inject, test } from 'vitest';
import { expect_templates_to_work } from '../src/installed.ts';
import { copy_sources } from '../src/playgrounds.ts';

/** Commits the working tree to a new repository, so that uncommitted work is tested too. */
async function create_repository(root) {
	copy_sources(workspace, root);
	const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
	const git = (...args) => run_ok('git', [...settings.flatMap((s) => ['-c', s]), ...args], root);

	await git('init');
	await git('add', '--all');
	await git('commit', '--quiet', '--no-verify', '--message', 'Test');
	return (await git('rev-parse', 'HEAD')).stdout.trim();
}

test("the README's git command installs a working package", { timeout: 600_000 }, async () => {
	const blocks = lexer(readFileSync(join(workspace, 'README.md'), 'utf8')).filter(
		({ type, text }) => type === 'code' && text.includes('git+')
	);
	expect(blocks).toHaveLength(1);

	const repository = join(inject('scratch'), 'repository');
	const command = blocks[0].text
		.replaceAll('<commit>', await create_repository(repository))
		.replaceAll('<repository>', pathToFileURL(repository).href);

	const root = join(inject('scratch'), 'from-git');
	write_files(root, { 'package.json': '{ "private": true }' });
	await run_ok('sh', ['-ec', command], root, {
		PATH: dirname(pnpm) + delimiter + process.env.PATH
	});

	await expect_templates_to_work(root);
});
