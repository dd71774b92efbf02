import { long } from 'harness/long';
import { expect, test } from 'vitest';
import { create_context, open, run, text_of } from './driver.js';

test('modules in TypeScript run, and the editor knows their types', async () => {
	const playground = await run({
		'App.svelte': `<script lang="ts">
			import { count } from './count.svelte.ts';
		</script>
		<svelte:template name="Row">
			{let { label, size }: { label: string; size?: number } = $props()}
			<button onclick={count.add}>{label} {size}</button>
		</svelte:template>
		<Row label={count.value} />`,
		'count.svelte.ts': `import { Step } from './step';
			export const count = new (class {
				value: number = $state(0);
				add = (): number => (this.value += Step.Large);
			})();`,
		'step.ts': 'namespace Only { export type T = 1; }\nexport enum Step { Large = 5 }'
	});
	const { page, editor, problems, result } = playground;

	await result.getByRole('button').click();
	await text_of(result).toBe('5');
	await text_of(problems).toBe(
		"Type 'number' is not assignable to type 'string'. type_error App.svelte:8"
	);
	await text_of(editor.locator('.cm-lintRange-error')).toBe('label');

	await editor.locator('.cm-lintRange-error').hover();
	await text_of(page.locator('.cm-type')).toContain('label: string');

	await editor.press('ControlOrMeta+End');
	await page.keyboard.type('<Row si');
	await text_of(page.getByRole('option').first()).toBe('size');
});

test.runIf(long)('a plain example loads the compiler and no other worker', async () => {
	const playground = await open('#example/exports', await create_context());
	await text_of(playground.result).toContain('holiday.zip');
	await playground.editor.press('ControlOrMeta+End');
	await playground.page.keyboard.type('{Mat');
	await text_of(playground.problems).not.toBe('');
	await playground.page.waitForTimeout(600);

	expect(playground.page.workers()).toHaveLength(1);
});
