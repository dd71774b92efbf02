import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import MagicString from 'magic-string';
import ts from 'typescript';
import { root, upstream } from './paths.ts';

/** Follows a path of declaration names down from `node`. */
function find(node: ts.Node, [name, ...rest]: string[]): ts.Node | undefined {
	if (name === undefined) return node;

	return ts.forEachChild(node, (child) => {
		const own = (child as { name?: { text?: string } }).name?.text;
		if (own === undefined) return find(child, [name, ...rest]);
		return own === name ? find(child, rest) : undefined;
	});
}

/** Adds our declarations to upstream's. Interfaces merge, so only two types need an edit. */
export function write_types(): void {
	const source = readFileSync(join(upstream, 'types/index.d.ts'), 'utf8');
	const file = ts.createSourceFile('index.d.ts', source, ts.ScriptTarget.Latest);
	const code = new MagicString(source);

	for (const [path, addition] of [
		[['AST', 'ElementLike'], ' | AST.InlineTemplate'],
		[['CompileResult', 'metadata'], ' & TemplateMetadata']
	] as const) {
		const { type } = (find(file, ['svelte/compiler', ...path]) ?? {}) as { type?: ts.Node };
		if (!type) throw new Error(`The type ${path.join('.')} is gone from upstream's declarations`);
		code.appendLeft(type.end, addition);
	}

	// Upstream's last line points to a source map of the unedited text.
	const end = file.statements.end;
	code.remove(end, source.length);
	for (const name of ['public-types.d.ts', 'analysis-types.d.ts']) {
		code.append(`\n\n${readFileSync(join(root, 'scripts', name), 'utf8')}`);
	}
	writeFileSync(join(root, 'types/index.d.ts'), code.toString());
}
