import ts from 'typescript';
import { position_at } from '../compiler/trace.ts';
import type { Problem } from '../compiler/types.ts';
import type { Registry } from '../packages/registry.ts';
import { parse_specifier } from '../packages/specifier.ts';
import { files_by_specifier, type SourceFile } from '../project/files.ts';
import { COMPILER_OPTIONS } from './options.ts';
import { PackageTypes } from './package-types.ts';
import { SHIMS, SOURCES } from './paths.ts';
import { describe_props, props_beside } from './props.ts';
import { Script, type Range } from './script.ts';

export interface Hover extends Range {
	signature: string;
	documentation: string;
}

export interface Suggestion {
	label: string;
	/** TypeScript ranks the near and the required first, with the lowest number. */
	rank: number;
}

const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, '/');

/** "Cannot find module" and "has no declaration file". The build reports an import that fails. */
const IMPORT_ERRORS = [2307, 2882, 7016];

/** What a half-typed tag or expression may lack. */
const ENDINGS = ['', ' />', '}', '} />', ')}'];

/** Matches the names that only converted code has. */
const GENERATED = /^(__sveltets|\$\$|svelteHTML$|svelteNative$)/;

/** Answers questions about the types of a project. Each comes with the files that it is about. */
export class TypeService {
	#registry: () => Promise<Registry>;
	#declarations: Map<string, string>;
	#packages: PackageTypes;
	#versions = '[]';
	#scripts = new Map<string, Script>();
	#revisions = new WeakMap<Script, number>();
	#revision = 0;
	/** Whether an import may now lead elsewhere, though its file is the same. */
	#imports_changed = false;
	#service: ts.LanguageService;

	constructor(declarations: Record<string, string>, registry: () => Promise<Registry>) {
		this.#declarations = new Map(Object.entries(declarations));
		this.#registry = registry;
		this.#packages = new PackageTypes(registry, new Map());
		this.#service = ts.createLanguageService(this.#create_host());
	}

	/** The type errors of each file in TypeScript. `versions` are those of the imported packages. */
	async check(files: SourceFile[], versions: Map<string, string>): Promise<Problem[]> {
		if (this.#versions !== JSON.stringify([...versions])) {
			this.#versions = JSON.stringify([...versions]);
			this.#packages = new PackageTypes(this.#registry, versions);
			this.#imports_changed = true;
		}

		this.#update(files);
		while (await this.#packages.fetch_missing()) {
			this.#imports_changed = true;
			this.#update(files);
		}

		// Another question may have come in between.
		this.#update(files);
		return files.flatMap(({ name }) => this.#errors_of(name));
	}

	hover(files: SourceFile[], name: string, offset: number): Hover | null {
		this.#update(files);
		const script = this.#scripts.get(SOURCES + name);

		if (!script?.is_typescript) return null;

		// The first letter of a prop's name has no copy of its own.
		for (const at of [offset, offset + 1].flatMap((each) => script.copies_of(each))) {
			const info = this.#service.getQuickInfoAtPosition(SOURCES + name, at);
			const range = info && script.to_source(range_of(info.textSpan));
			if (!range || offset < range.from || offset >= range.to) continue;

			const is_tag =
				name.endsWith('.svelte') &&
				/<[\w$.]*$/.test(script.source.slice(0, range.from).split('\n').at(-1)!);
			const props = is_tag && describe_props(this.#service.getProgram()!, SOURCES + name, at);
			const signature = props || ts.displayPartsToString(info.displayParts);
			return { ...range, signature, documentation: ts.displayPartsToString(info.documentation) };
		}

		return null;
	}

	/** What may stand in place of `word`, which may be empty. */
	complete(files: SourceFile[], name: string, word: Range): Suggestion[] {
		for (const ending of name.endsWith('.svelte') ? ENDINGS : ['']) {
			// With a name there, the place is sure to be in the converted code.
			const mend = (source: string): string =>
				`${source.slice(0, word.from)}xx${ending}${source.slice(word.to)}`;
			this.#update(
				files.map((file) => (file.name === name ? { name, source: mend(file.source) } : file))
			);

			const script = this.#scripts.get(SOURCES + name);
			for (const at of script?.is_typescript ? script.copies_of(word.from + 1) : []) {
				const entries =
					this.#service.getCompletionsAtPosition(SOURCES + name, at, {})?.entries ?? [];
				const given = props_beside(this.#service.getProgram()!, SOURCES + name, at);
				const found = entries
					.filter(({ kind }) => kind !== ts.ScriptElementKind.warning)
					.map(({ name, sortText }) => ({
						label: name.replace(/^"(.*)"$/, '$1'),
						rank: parseInt(sortText) || 99
					}))
					.filter(({ label }) => !GENERATED.test(label) && !given.includes(label));
				if (entries.length > 0) return found;
			}
		}

		return [];
	}

	#errors_of(file: string): Problem[] {
		const script = this.#scripts.get(SOURCES + file)!;
		if (!script.is_typescript || script.is_broken) return [];

		const problems = new Map<string, Problem>();

		for (const { code, messageText, start = 0, length = 0 } of this.#service.getSemanticDiagnostics(
			SOURCES + file
		)) {
			const range = script.to_source(range_of({ start, length }));
			if (!range || IMPORT_ERRORS.includes(code)) continue;

			// Converted code has some of the source twice.
			const message = ts.flattenDiagnosticMessageText(messageText, '\n');
			problems.set(`${range.from} ${message}`, {
				severity: 'error',
				code: 'type_error',
				message,
				file,
				start: position_at(script.source, range.from),
				end: position_at(script.source, range.to)
			});
		}

		return [...problems.values()];
	}

	#update(files: SourceFile[]): void {
		const before = this.#scripts;
		this.#scripts = new Map();

		for (const file of files) {
			const known = before.get(SOURCES + file.name);
			const script = known?.source === file.source ? known : new Script(file);
			if (script !== known) this.#revisions.set(script, ++this.#revision);

			this.#scripts.set(SOURCES + file.name, script);
			this.#imports_changed ||= !known || before.size !== files.length;
		}

		this.#service.getProgram();
		this.#imports_changed = false;
	}

	#read = (path: string): string | undefined =>
		this.#scripts.get(path)?.text ?? this.#declarations.get(path) ?? this.#packages.read(path);

	#create_host(): ts.LanguageServiceHost & Pick<ts.CompilerHost, 'hasInvalidatedResolutions'> {
		return {
			getCompilationSettings: () => ({ ...options, allowNonTsExtensions: true }),
			getCurrentDirectory: () => '/',
			getDefaultLibFileName: () => '/lib.esnext.full.d.ts',
			getScriptFileNames: () => [
				...SHIMS,
				'/node_modules/svelte/types/index.d.ts',
				...this.#scripts.keys()
			],
			getScriptVersion: (path) => String(this.#revisions.get(this.#scripts.get(path)!) ?? 0),
			getScriptKind: (path) =>
				this.#scripts.get(path)?.is_typescript === false ? ts.ScriptKind.JS : ts.ScriptKind.TS,
			getScriptSnapshot: (path) => {
				const text = this.#read(path);
				return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
			},
			useCaseSensitiveFileNames: () => true,
			readFile: this.#read,
			fileExists: (path) => this.#read(path) !== undefined,
			hasInvalidatedResolutions: () => this.#imports_changed,
			resolveModuleNameLiterals: (literals, importer) =>
				literals.map(({ text }) => ({ resolvedModule: this.#resolve(text, importer) }))
		};
	}

	#resolve(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
		if (importer.startsWith(SOURCES) && specifier.startsWith('.')) {
			const names = [...this.#scripts.keys()].map((path) => path.slice(SOURCES.length));
			const resolvedFileName = SOURCES + files_by_specifier(names).get(specifier);
			const script = this.#scripts.get(resolvedFileName);
			return script && { resolvedFileName, extension: script.is_typescript ? '.ts' : '.js' };
		}

		const name = parse_specifier(specifier)?.name;
		const request =
			name && name !== 'svelte'
				? this.#packages.redirect(specifier, importer)
				: { specifier, importer };
		if (!request) return undefined;

		const host = {
			readFile: this.#read,
			fileExists: (path: string) => this.#read(path) !== undefined
		};
		const found = ts.resolveModuleName(
			request.specifier,
			request.importer,
			options,
			host
		).resolvedModule;
		// A package without declarations is `any`.
		return found?.extension.endsWith('ts') ? found : undefined;
	}
}

function range_of({ start, length }: ts.TextSpan): Range {
	return { from: start, to: start + length };
}
