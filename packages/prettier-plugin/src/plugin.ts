import type { Parser, ParserOptions, Plugin, Printer } from 'prettier';
import type { AST } from 'svelte/compiler';
import { is_about_our_syntax, STOCK_IS_BACK } from '#shared/stock';
import { restore_ignored } from './ignored.ts';
import { lower } from './lower.ts';
import { guard_order } from './order.ts';

export interface SveltePlugin extends Required<Pick<Plugin, 'languages' | 'options'>> {
	parsers: Record<string, Parser>;
	printers: Record<string, Printer>;
}

/** The text as the user wrote it, for each run on a file that may hold a template. */
const sources = new WeakMap<ParserOptions, string>();

/** For each parsed file, who prints it and whether it does hold a template. */
const files = new WeakMap<AST.Root, { printer: Printer; lowered: boolean }>();

export function extend(official: SveltePlugin): SveltePlugin {
	const parser: Parser = {
		...official.parsers.svelte,

		preprocess(text, options) {
			if (text.includes('<svelte:template')) sources.set(options, text);

			// Older versions of Prettier do not await this step.
			const base = load(base_of(options).parsers.svelte);
			const run = ({ preprocess }: Parser) => preprocess?.(text, options) ?? text;
			return base instanceof Promise ? base.then(run) : run(base);
		},

		async parse(text, options) {
			const base = base_of(options);
			const { parse } = await load(base.parsers.svelte);
			const source = sources.get(options);

			let root: AST.Root;
			try {
				root = await parse(text, options);
			} catch (error) {
				const exact = source ? await locate(error, () => parse(source, options)) : error;
				throw await blame_stock(exact, source ?? text, (probe) => parse(probe, options));
			}

			const printer = await load(base.printers['svelte-ast']);
			const templates = source ? lower(root, text) : [];
			files.set(root, { printer, lowered: templates.length > 0 });

			// `generics` makes a file TypeScript, which the official plugin learns only from a script.
			if (templates.some(({ generics }) => generics)) options._svelte_ts = true;
			return root;
		}
	};

	const printer: Printer = {
		...official.printers['svelte-ast'],

		embed: (path, options) => files.get(path.root)!.printer.embed!(path, options),

		print(path, options, print, args) {
			const { printer, lowered } = files.get(path.root)!;
			const doc = () => printer.print(path, options, print, args);
			return lowered ? restore_ignored(path, doc) : doc();
		}
	};

	/**
	 * Prettier uses only the last plugin for a language. One that is listed before this one and wraps
	 * the official plugin too, as Tailwind's does, would be lost if we did not build on it.
	 */
	function base_of(options: ParserOptions): SveltePlugin {
		const plugins = (options.plugins as Array<Partial<SveltePlugin>>).filter(
			(plugin) => plugin.parsers?.svelte && plugin.printers?.['svelte-ast']
		) as SveltePlugin[];
		return plugins[plugins.findIndex(({ parsers }) => parsers.svelte === parser) - 1] ?? official;
	}

	guard_order(official.parsers.svelte, (options) => {
		const plugins = options.plugins as Array<Partial<SveltePlugin>>;
		return !sources.has(options) && plugins.some(({ parsers }) => parsers?.svelte === parser);
	});

	return {
		languages: official.languages,
		options: official.options,
		parsers: { ...official.parsers, svelte: parser },
		printers: { 'svelte-ast': printer }
	};
}

/** A plugin may give a function that loads its parser or printer. */
function load<T extends Parser | Printer>(part: T | (() => Promise<T>)): T | Promise<T> {
	return typeof part === 'function' ? part() : part;
}

/** Only the official plugin knows which compiler it has, so that is asked to parse a template. */
async function blame_stock(error: unknown, text: string, parse: (text: string) => unknown) {
	if (!is_about_our_syntax(text, error)) return error;
	try {
		await parse('<svelte:template name="a"></svelte:template>');
		return error;
	} catch {
		// With `loc`, Prettier shows the place and no stack trace.
		return Object.assign(new SyntaxError(STOCK_IS_BACK), { loc: (error as { loc?: object }).loc });
	}
}

/** Each script and style is folded onto one line before parsing, which moves what follows it. */
async function locate(error: unknown, parse_source: () => unknown): Promise<unknown> {
	try {
		await parse_source();
	} catch (exact) {
		if ((exact as { code?: string }).code === (error as { code?: string }).code) return exact;
	}
	return error;
}
