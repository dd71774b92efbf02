import { Script } from 'node:vm';
import { parse } from 'acorn';
import MagicString from 'magic-string';
import { walk } from 'zimmerframe';

/**
 * Turns an ES module into a script that can be evaluated once per run, which Node's own loader
 * cannot do. Imports are getters on a `with` scope, so they stay live and cycles work.
 */
export function to_script(code, filename) {
	const body = new MagicString(code);
	const imports = [];
	const exports = [];

	const program = parse_module(code, filename);

	if (code.includes('import.meta')) {
		walk(program, null, {
			MetaProperty({ meta, start, end }) {
				if (meta.name === 'import') body.update(start, end, '({})');
			}
		});
	}

	for (const node of program.body) {
		if (node.type === 'ImportDeclaration') {
			const names = node.specifiers.map((each) => [each.local.name, imported_name(each)]);
			imports.push({ source: node.source.value, names });
			body.remove(node.start, node.end);
		} else if (node.type === 'ExportDefaultDeclaration') {
			const name = node.declaration.id?.name;
			exports.push(['default', name ?? '$$$default']);
			body.overwrite(node.start, node.declaration.start, name ? '' : 'const $$$default = ');
		} else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
			for (const { id } of node.declaration.declarations ?? [node.declaration]) {
				for (const { name } of id.elements ?? [id]) exports.push([name, name]);
			}
			body.remove(node.start, node.declaration.start);
		} else if (node.type === 'ExportNamedDeclaration') {
			for (const { local, exported } of node.specifiers) {
				const name = node.source ? `$$$${exported.name}` : local.name;
				if (node.source) imports.push({ source: node.source.value, names: [[name, local.name]] });
				exports.push([exported.name, name]);
			}
			body.remove(node.start, node.end);
		}
	}

	const getters = exports.map(([name, local]) => `get ${name}() { return ${local}; }`);
	const head = `(function ($$$scope, $$$link) { with ($$$scope) (function () { 'use strict';`;
	const source = `${head} $$$link({ ${getters.join(', ')} }); ${body}\n})(); })`;
	return { imports, source, script: new Script(source, { filename }) };
}

function parse_module(code, filename) {
	try {
		return parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
	} catch (cause) {
		throw new Error(`${filename} is not a valid module: ${cause.message}\n${code}`, { cause });
	}
}

function imported_name(specifier) {
	if (specifier.type === 'ImportNamespaceSpecifier') return '*';
	return specifier.type === 'ImportDefaultSpecifier' ? 'default' : specifier.imported.name;
}
