// Builds the helper that `eject` writes into a project, in TypeScript and in JavaScript. The code
// that it shares with the compiler takes the place of its import, so that it is one file.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { parse } from 'svelte/compiler';
import ts from 'typescript';
import { Edits } from '../../shared/src/edits.ts';

const SOURCE = 'src/rewrite/actions/ActionTarget.svelte';
const SHARED = '../shared/src/target.ts';

/** Marks a blank line, which TypeScript would drop. */
const BLANK = '// blank line';

const indent = (code: string): string => code.replace(/^(?=.)/gm, '\t');

/** In a function, so that its names stay its own. */
function shared_code(): string {
	const code = readFileSync(SHARED, 'utf8').replace(/^export /gm, '');
	return `const dom = (() => {\n${indent(code)}\n\treturn { decorate, listen };\n})();\n`;
}

async function to_javascript(code: string): Promise<string> {
	const compilerOptions = { target: ts.ScriptTarget.ESNext, verbatimModuleSyntax: true };
	const { outputText } = ts.transpileModule(code.replaceAll('\n\n', `\n${BLANK}\n`), {
		compilerOptions
	});
	const options = { parser: 'babel', useTabs: true, singleQuote: true, printWidth: 96 };
	const formatted = await format(
		outputText.replace('"use strict";', '').replaceAll(BLANK, ''),
		options
	);
	return `\n${indent(formatted)}`;
}

export async function build_action_target(folder: string): Promise<void> {
	const source = readFileSync(SOURCE, 'utf8');
	const { module, instance } = parse(source, { modern: true });
	const [typed, plain] = [new Edits(source), new Edits(source)];

	for (const script of [module!, instance!]) {
		const content = script.content as typeof script.content & { start: number; end: number };
		let code = source.slice(content.start, content.end);

		if (script === module) {
			code = `${code.replace(/\timport \* as dom .*\n/, '')}\n${indent(shared_code())}`;
		}

		// The types in comments are those that JavaScript's users see.
		typed.replace(content, code.replace(/\t\/\*\* @type(def)? .*\n/g, ''));
		// svelte-check looks for this comment only in the instance script.
		const unchecked = script === instance ? '\n\t// @ts-nocheck' : '';
		plain.replace(content, unchecked + (await to_javascript(code)));

		const lang = script.attributes.find(({ name }) => name === 'lang')!;
		plain.remove({ start: lang.start - 1, end: lang.end });
	}

	mkdirSync(folder, { recursive: true });
	writeFileSync(`${folder}/ts.svelte`, String(typed));
	writeFileSync(`${folder}/js.svelte`, String(plain));
}
