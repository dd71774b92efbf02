import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import type { Node, Program } from 'estree';
import MagicString from 'magic-string';
import { walk } from 'zimmerframe';
import type { Edit, Seam } from '../src/upstream/seams.ts';

type Located<T> = T & { start: number; end: number };

/** The specifier under which a patched file imports one of our modules. */
export const OURS = 'ours/';

function descendants(root: Node): Located<Node>[] {
	const nodes: Located<Node>[] = [];
	walk(root, null, {
		_(node, { next }) {
			nodes.push(node as Located<Node>);
			next();
		}
	});
	return nodes;
}

function declared_name(node: Node): string | undefined {
	const { id } = node as { id?: Node | null };
	return id?.type === 'Identifier' ? id.name : undefined;
}

function find_declaration(program: Program, name: string): Located<Node> {
	const found = program.body
		.map((node) => ('declaration' in node && node.declaration ? (node.declaration as Node) : node))
		.flatMap((node): Node[] => (node.type === 'VariableDeclaration' ? node.declarations : [node]))
		.find((node) => declared_name(node) === name);

	if (!found) throw new Error(`\`${name}\` is not declared at the top level`);
	return found as Located<Node>;
}

function apply(edit: Edit, program: Program, code: MagicString, hook: string): void {
	const text = (node: Node): string => {
		const { start, end } = node as Located<Node>;
		return code.original.slice(start, end);
	};

	if ('intercept' in edit) {
		const nodes = descendants(find_declaration(program, edit.within));
		const calls = nodes.filter(
			(node) =>
				node.type === 'CallExpression' &&
				node.arguments.length > 0 &&
				text(node.callee) === edit.intercept
		) as Located<Extract<Node, { type: 'CallExpression' }>>[];

		const expected = edit.calls ?? 1;
		if (calls.length !== expected) {
			throw new Error(`found ${calls.length} calls to \`${edit.intercept}\`, not ${expected}`);
		}
		if (edit.pass && !nodes.some((node) => node.type === 'Identifier' && node.name === edit.pass)) {
			throw new Error(`\`${edit.within}\` has no \`${edit.pass}\``);
		}

		for (const call of calls) {
			const open = code.original.indexOf('(', (call.callee as Located<Node>).end);
			const leading = [edit.intercept, edit.pass].filter(Boolean).join(', ');
			code.overwrite(call.start, open + 1, `${hook}(${leading}, `);
		}
	} else if ('wrap' in edit) {
		const node = find_declaration(program, edit.wrap);
		if (node.type !== 'FunctionDeclaration') throw new Error(`\`${edit.wrap}\` is no function`);
		if (node.params.length !== edit.arity) {
			throw new Error(`\`${edit.wrap}\` has ${node.params.length} parameters, not ${edit.arity}`);
		}

		const parameters = node.params.map((_, i) => `a${i}`).join(', ');
		const inner = `upstream_${edit.wrap}`;
		code.overwrite(
			node.start,
			(node.id as Located<Node>).end,
			`function ${edit.wrap}(${parameters}) { return ${hook}(${inner}, ${parameters}); } function ${inner}`
		);
	} else if ('expose' in edit) {
		find_declaration(program, edit.expose);
		code.append(`\nexport { ${edit.expose} };`);
	} else if ('setters' in edit) {
		for (const name of edit.setters) {
			find_declaration(program, name);
			code.append(`\nexport function set_${name}(value) { ${name} = value; }`);
		}
	} else {
		const nodes = descendants(find_declaration(program, edit.to));
		const array = nodes.find((node) => node.type === 'ArrayExpression');
		const last = array?.elements.at(-1) as Located<Node> | undefined;
		if (!last) throw new Error(`\`${edit.to}\` holds no list`);
		code.appendLeft(last.end, `, ${JSON.stringify(edit.append)}`);
	}
}

/**
 * Applies the seams to the compiler source in `directory`, and returns the patched files by path.
 * Throws one error that names every seam whose place is gone.
 */
export function apply_seams(directory: string, seams: Seam[]): Map<string, string> {
	const files = new Map<string, { program: Program; code: MagicString }>();
	const misfits: string[] = [];

	for (const [i, seam] of seams.entries()) {
		const path = join(directory, seam.file);

		try {
			if (!files.has(path)) {
				if (!existsSync(path)) throw new Error('the file is gone');
				const source = readFileSync(path, 'utf8');
				const program = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
				files.set(path, { program: program as Program, code: new MagicString(source) });
			}

			const { program, code } = files.get(path)!;
			apply(seam, program, code, `hook_${i}`);

			if ('hook' in seam) {
				const [module, name] = seam.hook.split('#');
				code.append(`\nimport { ${name} as hook_${i} } from '${OURS}${module}';`);
			}
		} catch (error) {
			misfits.push(`- ${seam.name} (${seam.file}): ${(error as Error).message}`);
		}
	}

	if (misfits.length > 0) {
		throw new Error(`These seams no longer fit upstream:\n${misfits.join('\n')}`);
	}
	return new Map([...files].map(([path, { code }]) => [path, code.toString()]));
}
