import { replacement, type Edit, type Mapped } from '#shared/mapped';
import { imported_name, is_type_only, type NodeOf, type Program } from './ast.ts';
import { PACKAGE } from './options.ts';
import { find, type Analysis, type Scope } from './scope.ts';

/** JavaScript that may hold templates: the user's file, or its fences. */
export interface Module {
	mapped: Mapped;
	program: Program;
	analysis: Analysis;
}

/** A tagged template that is ours to compile. */
export interface Site {
	module: Module;
	node: NodeOf<'TaggedTemplateExpression'>;
	scope: Scope;
	/** Whether backslashes mean what they do in a JavaScript string. */
	cooked: boolean;
}

function our_imports({ program }: Module): NodeOf<'ImportDeclaration'>[] {
	return program.body.flatMap((node) =>
		node.type === 'ImportDeclaration' && node.source.value === PACKAGE ? node : []
	);
}

export function find_sites(modules: Module[], tags: string[]): Site[] {
	/** What `name` is imported as from this package, if it is. */
	function export_of(name: string, scope: Scope): string | undefined {
		const declared_in = find(scope, name)?.scope;
		const specifier = modules
			.filter(({ analysis }) => analysis.scope === declared_in)
			.flatMap(our_imports)
			.flatMap(({ specifiers }) => specifiers)
			.find(({ local }) => local.name === name);
		return specifier && imported_name(specifier);
	}

	/** The export that `tag` stands for. A global tag stands for `svelte`. */
	function resolve(tag: Site['node']['tag'], scope: Scope): string | undefined {
		let local: string;
		let name: string | undefined;

		if (tag.type === 'Identifier') {
			local = tag.name;
			if (!find(scope, local)) return tags.includes(local) ? 'svelte' : undefined;
			name = export_of(local, scope);
		} else if (tag.type === 'MemberExpression' && !tag.computed) {
			const { object, property } = tag;
			if (object.type !== 'Identifier' || property.type !== 'Identifier') return;
			if (export_of(object.name, scope) !== '*') return;
			local = name = property.name;
		} else {
			return;
		}

		const listed =
			name && (tags.includes(local) || tags.includes(name === 'default' ? 'svelte' : name));
		return listed ? name : undefined;
	}

	return modules.flatMap((module) =>
		module.analysis.tagged.flatMap(({ node, scope }) => {
			const name = resolve(node.tag, scope);
			return name ? { module, node, scope, cooked: name === 'default' } : [];
		})
	);
}

/** Removes the imports that only gave tags, so that compiled code does not load this package. */
export function remove_tag_imports(module: Module, sites: Site[]): Edit[] {
	const { analysis, mapped } = module;
	const tags = new Set(
		sites.filter((site) => site.module === module).map(({ node }) => node.tag.start)
	);
	const needed = (local: string) =>
		analysis.mentions.some(
			({ name, role, start, variable }) =>
				name === local && role === 'read' && !tags.has(start) && variable?.scope === analysis.scope
		);

	return our_imports(module).flatMap((node) => {
		const types = node.specifiers.filter(is_type_only);
		const values = node.specifiers.filter((specifier) => !is_type_only(specifier));
		const only_tags = values.every(
			(specifier) =>
				['svelte', 'html', 'default', '*'].includes(imported_name(specifier)) &&
				!needed(specifier.local.name)
		);
		if (is_type_only(node) || !only_tags) return [];

		const names = types.map(({ start, end }) => mapped.text.slice(start + 'type'.length, end));
		return replacement(node, types.length > 0 ? `import type {${names} } from '${PACKAGE}';` : '');
	});
}
