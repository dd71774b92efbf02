import type { Program } from 'estree';
import { parse, type AST } from 'svelte/compiler';
import { is_action_file } from '../src/compiler/is-action-file.ts';
import { RUNTIME_MODULES } from '../src/compiler/runtime-modules.ts';
import { ENTRY, type SourceFile } from '../src/project/files.ts';

type Statement = Program['body'][number];

/**
 * Makes a project of a block of Svelte code. A file that it imports is taken from the block on the
 * same page that opens with that name in a comment. Returns `null` for a block that cannot run by
 * itself, because it needs a caller, or a module that is not there.
 */
export function project_of(block: string, blocks: string[]): SourceFile[] | null {
	if (is_part(block) || statements(block).some(requires_props)) return null;

	const files = [{ name: ENTRY, source: `${block}\n` }];

	for (const file of files) {
		for (const node of file.name.endsWith('.svelte') ? statements(file.source) : []) {
			if (node.type !== 'ImportDeclaration') continue;
			if ('importKind' in node && node.importKind === 'type') continue;

			const specifier = String(node.source.value);
			const is_named = (name?: string): boolean => `./${name}` === specifier;
			if (RUNTIME_MODULES.includes(specifier) || files.some(({ name }) => is_named(name))) continue;

			const found = blocks.find((block) => is_named(label_of(block)));
			if (!found) return null;
			files.push({ name: specifier.slice(2), source: `${found}\n` });
		}
	}

	return files;
}

function label_of(block: string): string | undefined {
	return /^(?:<!--|\/\/) (?:\S*\/)?(\S+\.(?:svelte|js|ts))\b/.exec(block)?.[1];
}

/** An action's file, or a named file with no template, is there for other code to import. */
function is_part(block: string): boolean {
	if (read(block) && is_action_file(block)) return true;
	if ((label_of(block) ?? ENTRY) === ENTRY) return false;
	return !read(block)?.fragment.nodes.some((node) => node.type === 'InlineTemplate');
}

function statements(source: string): Statement[] {
	const root = read(source);
	return [root?.module, root?.instance].flatMap((script) => script?.content.body ?? []);
}

function read(source: string): AST.Root | null {
	try {
		return parse(source, { modern: true });
	} catch {
		// The editor will show what is wrong with it.
		return null;
	}
}

function requires_props(node: Statement): boolean {
	if (node.type !== 'VariableDeclaration') return false;

	return node.declarations.some(
		({ id, init }) =>
			init?.type === 'CallExpression' &&
			init.callee.type === 'Identifier' &&
			init.callee.name === '$props' &&
			id.type === 'ObjectPattern' &&
			id.properties.some((prop) => 'value' in prop && prop.value.type !== 'AssignmentPattern')
	);
}
