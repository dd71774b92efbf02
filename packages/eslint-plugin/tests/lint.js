import js from '@eslint/js';
import { ESLint } from 'eslint';
import globals from 'globals';
import ts from 'typescript-eslint';
import plugin from '../src/index.ts';

let count = 0;

/** ESLint as a new Svelte project sets it up, with `svelte` for the plugin's configs. */
export function create_linter({ svelte = plugin.configs.recommended, rules = {}, fix } = {}) {
	const eslint = new ESLint({
		fix,
		overrideConfigFile: true,
		overrideConfig: [
			js.configs.recommended,
			...svelte,
			{
				languageOptions: { globals: globals.browser, parserOptions: { parser: { ts: ts.parser } } },
				rules
			}
		]
	});

	// The official plugin remembers the mode of each file name.
	return async (text, filePath = `File${count++}.svelte`) =>
		(await eslint.lintText(text, { filePath }))[0];
}

/** Each report as its rule and the text that it points at. */
export function summarize(text, { messages }) {
	const lines = text.replace(/^\uFEFF/, '').split(/\r?\n/);
	return messages.map(({ ruleId, message, line, column, endLine, endColumn }) => {
		const end = endLine === line ? endColumn - 1 : undefined;
		return ruleId ? `${ruleId} ${lines[line - 1].slice(column - 1, end)}` : message;
	});
}
