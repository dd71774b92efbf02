import type { ESLint, Linter, Rule } from 'eslint';
import svelte from 'eslint-plugin-svelte';
import { processor } from './isolated/processor.ts';
import { meta } from './meta.ts';
import { parser } from './parser/index.ts';
import { uses_vars } from './rules/uses-vars.ts';

type ConfigName = 'base' | 'recommended' | 'prettier' | 'all';

const rules: Record<string, Rule.RuleModule> = { 'uses-vars': uses_vars };

const plugin = { meta, rules, processors: { svelte: processor }, configs: {} } as {
	meta: { name: string; version: string };
	rules: Record<string, Rule.RuleModule>;
	processors: { svelte: Linter.Processor };
	configs: Record<ConfigName | `flat/${ConfigName}`, Linter.Config[]>;
};

const setup: Linter.Config[] = [
	{ name: 'svelte-template:setup-plugin', plugins: { 'svelte-template': plugin as ESLint.Plugin } },
	{
		name: 'svelte-template:setup-for-svelte',
		files: ['*.svelte', '**/*.svelte'],
		languageOptions: { parser },
		processor: 'svelte-template/svelte'
	}
];

// Each official config sets the official parser again, so each needs a counterpart.
for (const name of ['base', 'recommended', 'prettier', 'all'] as const) {
	plugin.configs[name] = plugin.configs[`flat/${name}`] = [...svelte.configs[name], ...setup];
}

export default plugin;
