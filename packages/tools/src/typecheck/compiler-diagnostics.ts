// The official tools move an unused selector, and the error of a preprocessor, into the host's
// `<style>` or `<script>`. So we let them report on the host and on each template apart.
import type { PreprocessorGroup, Warning } from 'svelte/compiler';
import { disguise, own_tag, template_nodes } from './document.ts';
import { wrap, type Document, type TagInfo } from './official.ts';

/** What the preprocessors and the compiler make of a document. */
interface Build {
	config: Promise<{ preprocess?: PreprocessorGroup[]; loadConfigError?: unknown } | undefined>;
	getTranspiled(): Promise<{ getText(): string }>;
	getCompiled(): Promise<{ warnings: Warning[] }>;
}

export interface SveltePlugin {
	configManager: { getIsTrusted(): boolean };
	getSvelteDoc(document: Document): Promise<Build>;
	getDiagnostics(document: Document, token?: unknown): Promise<object[]>;
}

/** A disguised document, and the part of the build that is its own. */
type Share = [Document, Partial<Build>];

/** One share for each tag on which the preprocessors fail. */
async function share_failures(document: Document, { config }: Build): Promise<Share[]> {
	const preprocessors = (await config)?.preprocess ?? [];
	const filename = document.getFilePath() ?? '';
	const shares: Share[] = [];

	async function attempt(tag: TagInfo | null, key: 'scriptInfo' | 'styleInfo') {
		if (!tag) return;
		try {
			const text = document.getText().slice(tag.container.start, tag.container.end);
			await document.compiler.preprocess(text, preprocessors, { filename });
		} catch (error) {
			Object.assign(error as Error, { __source: key === 'styleInfo' ? 'Style' : 'Script' });
			shares.push([
				disguise(document, { [key]: tag }),
				{ getTranspiled: () => Promise.reject(error) }
			]);
		}
	}

	const templates = template_nodes(document);
	const scripts = templates.map((node) => own_tag(document, node, 'script'));
	// A host with no script may use that of a template, for its language.
	const is_of_template = scripts.some((tag) => tag?.start === document.scriptInfo?.start);
	for (const tag of [
		document.moduleScriptInfo,
		is_of_template ? null : document.scriptInfo,
		...scripts
	]) {
		await attempt(tag, 'scriptInfo');
	}
	await attempt(document.styleInfo, 'styleInfo');
	for (const node of templates) await attempt(own_tag(document, node, 'style'), 'styleInfo');
	return shares;
}

/** One share for the host and for each template in which the compiler found a problem. */
async function share_problems(document: Document, build: Build, text: string): Promise<Share[]> {
	const outcome = await build.getCompiled().catch((error: Warning) => ({ error }));
	const problems = 'error' in outcome ? [outcome.error] : outcome.warnings;
	if (problems.length === 0) return [];

	// The compiler's positions are in the preprocessed text, whose templates are in the same order.
	const Constructor = document.constructor as new (
		uri: string,
		text: string,
		bare: true
	) => Document;
	const compiled =
		text === document.getText() ? document : new Constructor(document.uri, text, true);
	const [written, preprocessed] = [document, compiled].map(template_nodes);

	const owners = problems.map(({ start = { line: 1, column: 0 } }) => {
		const at = compiled.offsetAt({ line: start.line - 1, character: start.column });
		return written[preprocessed.findLastIndex((node) => node.start <= at && at < node.end)];
	});

	return [...new Set(owners)].map((node) => {
		const seen = node
			? disguise(document, {
					styleInfo: own_tag(document, node, 'style'),
					scriptInfo: own_tag(document, node, 'script') ?? document.scriptInfo
				})
			: disguise(document, {});
		const warnings = problems.filter((_, index) => owners[index] === node);
		return [seen, 'error' in outcome ? {} : { getCompiled: async () => ({ warnings }) }];
	});
}

export function place_compiler_diagnostics(plugin: SveltePlugin | undefined): void {
	const builds = new WeakMap<Document, Build>();
	wrap(plugin, 'getSvelteDoc', async (get, document) => builds.get(document) ?? get(document));

	wrap(plugin, 'getDiagnostics', async function (find, document, token) {
		// In a workspace that is not trusted, no preprocessor may run.
		if (template_nodes(document).length === 0 || !this.configManager.getIsTrusted()) {
			return find(document, token);
		}
		const build = await this.getSvelteDoc(document);
		if ((await build.config)?.loadConfigError) return find(document, token);

		const shares = await build.getTranspiled().then(
			(transpiled) => share_problems(document, build, transpiled.getText()),
			() => share_failures(document, build)
		);
		if (shares.length === 0) return find(document, token);

		const found = shares.map(([seen, own]) => {
			builds.set(seen, Object.assign(Object.create(build), own));
			return find(seen, token);
		});
		return (await Promise.all(found)).flat();
	});
}
