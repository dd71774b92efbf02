import type * as ES from 'estree';
import { Edits } from '#shared/edits';
import { contains, find_attribute, span, specifier_name } from '../ast.ts';
import { analyze_file, declared_in, used_names, type Analysis, type Binding } from '../analysis.ts';
import { generics_attribute } from '../generics.ts';
import { drop_if_emptied, drop_specifiers, print_import, with_comments } from '../imports.ts';
import { dedent, indent, indent_at, paragraphs, unhang, whole_lines } from '../layout.ts';
import { reserve_name, pascal_case } from '../names.ts';
import { refuse } from '../refusal.ts';
import { Additions, extend_scripts, is_typescript_file } from '../script.ts';
import { keeps_whitespace, unguard } from '../source.ts';
import { remove_attribute, rename_reference } from '../tags.ts';
import { pass_type_parameters } from './generics.ts';
import { rebase, rebase_paths, type FileSystem } from './paths.ts';
import { drop_slot_ignores, to_plain } from './plain.ts';

/** The name that an import will have once no import is needed for it. */
export type LocalName = (
	importer: Analysis,
	specifier: string,
	imported: string
) => string | undefined;

export function imports_of({
	bindings
}: Analysis): (Binding & { declaration: ES.ImportDeclaration })[] {
	return bindings.filter(
		(each): each is Binding & { declaration: ES.ImportDeclaration } =>
			each.declaration.type === 'ImportDeclaration'
	);
}

export function imported_name({ declaration, id }: ReturnType<typeof imports_of>[number]): string {
	const specifier = declaration.specifiers.find(({ local }) => local === id)!;
	if (specifier.type === 'ImportSpecifier') return specifier_name(specifier.imported);
	return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

/** Whether a name is used only as a type, and only in its own file, so that any other will do. */
function is_private_type({ kind, exported, references }: Binding): boolean {
	const is_type = kind === 'type' || (kind === 'import' && references.length > 0);
	return is_type && !exported && references.every((reference) => reference.kind === 'type');
}

function rename_declaration(edits: Edits, { id, declaration, name }: Binding, to: string): void {
	const is_shorthand =
		declaration.type === 'ImportDeclaration' &&
		declaration.specifiers.some(
			(each) => each.type === 'ImportSpecifier' && contains(id!, each.imported)
		);
	edits.replace(span(id!), is_shorthand ? `${name} as ${to}` : to);
}

/** Takes components into a host as templates. */
export class Merger {
	edits: Edits;
	#module = new Additions();
	#instance = new Additions();
	/** The names at the host's top level, and the globals that it uses. An import maps to its origin. */
	#names = new Map<string, string | undefined>();
	#globals: Set<string>;
	#internal: Set<Binding>;
	/** The new name of each type that clashes with one of the host's. */
	#renamed = new Map<Binding, string>();

	constructor(
		readonly host: Analysis,
		readonly local_name: LocalName,
		readonly files: FileSystem,
		readonly runes: boolean | undefined
	) {
		this.edits = new Edits(host.source.text);
		this.#internal = this.#resolve_internal(host, this.edits);
		this.#globals = new Set(host.references.flatMap(({ name, binding }) => (binding ? [] : name)));

		for (const scope of [host.module, host.instance]) {
			for (const binding of declared_in(host, scope)) {
				if (!this.#internal.has(binding))
					this.#names.set(binding.name, this.#origin(host, binding));
			}
		}
	}

	/**
	 * Returns the definition. Unless `isolate` is set, it is a plain template where that is enough.
	 * `types` are those types and imports of the instance script that the host has to see.
	 */
	add(child: Analysis, name: string, isolate: boolean, types: Binding[] = []): string {
		const { source } = child;
		const { ast, text } = source;
		const edits = new Edits(source.guarded);

		if (ast.options?.customElement) {
			refuse(
				source,
				ast.options.start,
				'a template cannot define a custom element. Keep this component in its file'
			);
		}
		const exported = child.templates.find(({ node }) => node.exported);
		if (exported) {
			const reason = `\`${exported.name}\` is exported, which a template inside another cannot be`;
			refuse(source, exported.start, `${reason}. Extract it first`);
		}
		if (this.#names.has(name) || this.#globals.has(name)) {
			refuse(
				source,
				0,
				`the name \`${name}\` is in use in ${this.host.source.path} already. Import the component by another name`
			);
		}
		for (const { name, binding, start, kind } of child.references) {
			const hidden = this.host.instance.find(name, kind === 'type' ? 'type' : 'value');
			if (binding || !hidden || this.#internal.has(hidden)) continue;
			const reason = `the global \`${name}\` would be hidden by a name that ${this.host.source.path} declares`;
			refuse(source, start, `${reason}. Rename that, or write \`globalThis.${name}\``);
		}

		rebase_paths(source, edits, this.host.source.path, this.files);
		const internal = this.#resolve_internal(child, edits);
		const outer = child.bindings.filter(
			(binding) =>
				!internal.has(binding) &&
				(binding.scope === child.module ||
					(binding.scope === child.instance && binding.kind === 'type'))
		);
		const in_module = outer.filter(
			(each) => types.includes(each) || (ast.module && contains(ast.module, each.declaration))
		);
		const in_instance = outer.filter((binding) => !in_module.includes(binding));

		const stays_apart =
			isolate ||
			types.length > 0 ||
			in_instance.some((binding) => this.#clashes(child, binding) && !is_private_type(binding)) ||
			!to_plain(this.host, child, edits, this.runes);

		this.#rename_types(child, edits, stays_apart ? in_module : outer, name);
		if (!stays_apart) pass_type_parameters(child, edits);
		const [list] = [(ast.instance && find_attribute(ast.instance, 'generics'))?.value].flat();
		const generics = typeof list === 'object' ? edits.slice(list) : '';
		const plain = stays_apart ? undefined : to_plain(this.host, child, edits, this.runes);

		this.#merge_module(child, edits, in_module, types);
		if (plain) this.#merge_instance(child, edits, in_instance);
		else if (ast.instance) this.#keep_instance(child, edits);
		this.#names.set(name, undefined);

		const body = edits.slice({ start: 0, end: text.length });
		const attributes = [
			`name="${name}"`,
			child.action && 'action',
			this.#take_export(name) && 'export',
			...(plain ? [generics_attribute(generics).trim(), ...plain.directives] : ['isolated'])
		];
		const content = keeps_whitespace(ast)
			? body
			: `\n${indent(paragraphs([plain?.tags.join('\n'), dedent(body)]), this.host.source.indent)}\n`;
		return `<svelte:template ${attributes.filter(Boolean).join(' ')}>${content}</svelte:template>`;
	}

	toString(): string {
		const { source } = this.host;
		for (const script of [source.ast.instance, source.ast.module]) {
			if (script && !is_typescript_file(source)) drop_if_emptied(source, this.edits, script);
		}

		// Parsed anew, because what is added would stand where imports have gone.
		const merged = analyze_file({ ...source, text: unguard(String(this.edits)) }).source;
		const edits = new Edits(merged.text);
		extend_scripts(merged, edits, this.#module, this.#instance);
		return String(edits);
	}

	/** Removes the host's `export { Row }`, which the definition can say itself. */
	#take_export(name: string): boolean {
		const { ast, text } = this.host.source;

		for (const node of ast.module?.content.body ?? []) {
			if (node.type !== 'ExportNamedDeclaration' || node.source) continue;
			if ('exportKind' in node && node.exportKind === 'type') continue;

			const list = node.specifiers.map(span);
			const i = list.findIndex(({ start, end }) => text.slice(start, end) === name);
			if (i === -1) continue;

			if (list.length === 1) this.edits.remove(whole_lines(text, span(node)));
			else if (i === 0) this.edits.remove({ start: list[0].start, end: list[1].start });
			else this.edits.remove({ start: list[i - 1].end, end: list[i].end });
			return true;
		}
		return false;
	}

	/** The script of an isolated template. Its definition says whether it is an action. */
	#keep_instance(child: Analysis, edits: Edits): void {
		const { source } = child;
		const script = source.ast.instance!;

		if (child.action) remove_attribute(source, edits, find_attribute(script, 'context')!);
		if (!is_typescript_file(source)) drop_if_emptied(source, edits, script);
	}

	/** Drops the imports of what will be in the same file, and returns them. */
	#resolve_internal(file: Analysis, edits: Edits): Set<Binding> {
		const internal = new Set<Binding>();
		const imports = imports_of(file);
		const used = used_names(file);

		for (const binding of imports) {
			const to = this.local_name(
				file,
				String(binding.declaration.source.value),
				imported_name(binding)
			);
			if (to === undefined) continue;

			if (to !== binding.name && used.has(to)) {
				const reason = `\`${binding.name}\` has to become \`${to}\`, and that name is in use here`;
				refuse(file.source, span(binding.id!).start, `${reason}. Rename one of them`);
			}
			for (const reference of binding.references) {
				if (reference.kind === 'store') edits.replace(reference, `$${to}`);
				else rename_reference(file.source, edits, reference, to);
			}
			internal.add(binding);
		}

		this.#drop(file, edits, [...internal]);
		return internal;
	}

	#drop({ source }: Analysis, edits: Edits, bindings: Binding[]): void {
		for (const node of new Set(bindings.map(({ declaration }) => declaration))) {
			if (node.type !== 'ImportDeclaration') continue;
			drop_specifiers(source, edits, node, ({ local }) => bindings.some(({ id }) => id === local));
		}
	}

	/** For an import, what it imports, so that the same import in two files is no clash. */
	#origin({ source }: Analysis, binding: Binding): string | undefined {
		const { declaration } = binding;
		if (declaration.type !== 'ImportDeclaration') return undefined;
		const from = rebase(
			String(declaration.source.value),
			source.path,
			this.host.source.path,
			this.files
		);
		return `${imported_name({ ...binding, declaration })} from ${from}`;
	}

	/** `Props` of `Card.svelte` becomes `CardProps`, if the host has a `Props` too. */
	#rename_types(child: Analysis, edits: Edits, bindings: Binding[], prefix: string): void {
		const taken = new Set([...used_names(child), ...used_names(this.host), ...this.#names.keys()]);

		for (const binding of bindings) {
			if (!is_private_type(binding) || !this.#clashes(child, binding)) continue;

			const to = reserve_name(prefix + pascal_case(binding.name), taken);
			this.#renamed.set(binding, to);
			rename_declaration(edits, binding, to);
			for (const reference of binding.references) edits.replace(reference, to);
		}
	}

	#clashes(child: Analysis, binding: Binding): boolean {
		if (this.#renamed.has(binding)) return false;
		if (!this.#names.has(binding.name)) return this.#globals.has(binding.name);
		const origin = this.#origin(child, binding);
		return origin === undefined || origin !== this.#names.get(binding.name);
	}

	/** Returns those of `bindings` that the host has already, and reserves the names of the others. */
	#reserve(child: Analysis, bindings: Binding[]): Binding[] {
		const name_of = (binding: Binding): string => this.#renamed.get(binding) ?? binding.name;
		const known = bindings.filter((binding) => this.#names.has(name_of(binding)));
		for (const binding of bindings) this.#names.set(name_of(binding), this.#origin(child, binding));
		return known;
	}

	#merge_module(child: Analysis, edits: Edits, bindings: Binding[], types: Binding[]): void {
		const { source } = child;
		const { module } = source.ast;
		if (!module && types.length === 0) return;

		const clash = bindings.find((binding) => this.#clashes(child, binding));
		if (clash) {
			const reason = `\`${clash.name}\` would join the host's \`<script module>\`, where that name is in use`;
			refuse(source, span(clash.id ?? clash.declaration).start, `${reason}. Rename one of them`);
		}
		if (is_typescript_file(source) && !is_typescript_file(this.host.source)) {
			const reason = `this \`<script module>\` is TypeScript, and would join a host that is not`;
			refuse(
				source,
				(module ?? source.ast.instance!).start,
				`${reason}. Give the host's script \`lang="ts"\``
			);
		}

		const known = this.#reserve(child, bindings);
		const imports = types.filter(({ kind }) => kind === 'import');
		this.#copy_imports(
			child,
			imports.filter((each) => !known.includes(each)),
			this.#module
		);
		this.#drop(child, edits, [...known, ...imports]);

		if (module) {
			const end = source.text.lastIndexOf('</', module.end);
			const code = dedent(edits.slice({ start: span(module.content).start, end }));
			if (code) this.#module.head.push(code);
			edits.remove(whole_lines(source.guarded, module));
		}
		if (types.length > 0) this.#move_types(child, edits, types);
	}

	/** Moves types from the instance script to the host's module, where nothing needs them exported. */
	#move_types({ source }: Analysis, edits: Edits, types: Binding[]): void {
		const moved = types.filter(({ kind }) => kind === 'type');

		for (const node of source.ast.instance!.content.body) {
			const range = with_comments(source, node);
			const type = moved.find(({ declaration }) => contains(node, declaration));
			const lists =
				node.type === 'ExportNamedDeclaration' &&
				node.specifiers.length > 0 &&
				node.specifiers.every(({ local }) =>
					moved.some(({ name }) => name === specifier_name(local))
				);

			if (type) {
				edits.remove({ start: span(node).start, end: span(type.declaration).start });
				this.#module.head.push(unhang(edits.slice(range), indent_at(source.text, range.start)));
			}
			if (type || lists) edits.remove(whole_lines(source.guarded, range));
		}
	}

	/** Adds the imports that declare `bindings` to a script of the host. `bare` adds those that declare nothing. */
	#copy_imports({ source }: Analysis, bindings: Binding[], to: Additions, bare = false): void {
		for (const node of source.ast.instance?.content.body ?? []) {
			if (node.type !== 'ImportDeclaration') continue;
			const kept = node.specifiers.filter(({ local }) => bindings.some(({ id }) => id === local));
			if (kept.length === 0 && (node.specifiers.length > 0 || !bare)) continue;

			const fresh = new Edits(source.guarded);
			rebase_paths(source, fresh, this.host.source.path, this.files);
			for (const [binding, name] of this.#renamed) {
				if (binding.declaration === node) rename_declaration(fresh, binding, name);
			}
			to.imports.add(print_import(source, node, kept, fresh));
		}
	}

	/** Moves the imports and types of a script that is no longer needed into the host's. */
	#merge_instance(child: Analysis, edits: Edits, bindings: Binding[]): void {
		const { source } = child;
		const { instance, options } = source.ast;
		const known = this.#reserve(child, bindings);
		const added = bindings.filter((binding) => !known.includes(binding));
		this.#copy_imports(child, added, this.#instance, true);

		for (const node of instance?.content.body.filter(({ type }) => type.startsWith('TS')) ?? []) {
			this.#instance.head.push(
				unhang(edits.slice(with_comments(source, node)), indent_at(source.text, span(node).start))
			);
		}

		for (const node of [instance, options])
			if (node) edits.remove(whole_lines(source.guarded, node));
		drop_slot_ignores(child, edits);
	}
}
