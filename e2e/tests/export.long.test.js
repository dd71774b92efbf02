import { write_files } from 'harness/project';
import { expect_style, expect_texts, test, visit } from '../src/browser.ts';
import { create_app, CSS_MODES, serve_build } from '../src/fixtures.ts';

test.for(CSS_MODES)(
	'a build that imports only an exported template keeps its $css CSS',
	async ({ options }, { page, onTestFinished }) => {
		const root = create_app('hot', options);
		write_files(root, {
			'App.svelte': `<script>import { Exported } from './Library.svelte';</script><Exported />`
		});
		const server = await serve_build(root);
		onTestFinished(server.stop);

		await visit(page, server.url);
		await expect_texts(page.locator('mark'), 'exported');
		await expect_style(page.locator('mark'), 'order', '4');
	}
);
