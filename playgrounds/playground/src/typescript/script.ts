import * as compiler from 'svelte/compiler';
import * as svelte2tsx from 'svelte2tsx';
import { create_transform } from '../../../../packages/tools/src/mapper/transform.ts';
import type { SourceFile } from '../project/files.ts';
import { SHIMS, SOURCES } from './paths.ts';

export interface Range {
	from: number;
	to: number;
}

const transform = create_transform(svelte2tsx as never, compiler, SHIMS);

type Output = ReturnType<typeof transform>;

/** The kind of a span whose text is the same on both sides. */
const VERBATIM = 0;

/** A file of the project as TypeScript reads it. */
export class Script {
	readonly source: string;
	readonly text: string;
	readonly is_typescript: boolean;
	/** Whether it is a component that does not parse. */
	readonly is_broken: boolean;

	#spans: NonNullable<Output['mappings']>;
	#ignored: Range[];

	constructor({ name, source }: SourceFile) {
		const output: Output = name.endsWith('.svelte')
			? transform(SOURCES + name, source)
			: {
					text: source,
					extension: name.endsWith('.ts') ? '.ts' : '.js',
					mappings: [[0, source.length, 0, source.length, VERBATIM]]
				};

		this.source = source;
		this.text = output.text;
		this.is_typescript = output.extension === '.ts';
		this.is_broken = output.diagnostics !== undefined;
		this.#spans = (output.mappings ?? []).toSorted((a, b) => a[0] - b[0]);
		this.#ignored = (output.diagnosticDirectives?.directives ?? []).map(([, , from, to]) => ({
			from,
			to
		}));
	}

	/** Each place in `text` that is a copy of the source's character at `offset`. */
	copies_of(offset: number): number[] {
		return this.#spans
			.filter(
				([, length, start, , kind]) =>
					kind === VERBATIM && start <= offset && offset < start + length
			)
			.map(([at, , start]) => at + offset - start);
	}

	/** What a range of `text` stands for in the source, or `null` if nothing about it is to be told. */
	to_source({ from, to }: Range): Range | null {
		if (this.#ignored.some((range) => range.from <= from && from < range.to)) return null;

		const parts = this.#spans
			.filter(([at, length]) => at < to && from < at + length)
			.map(([at, length, start, source_length, kind]): Range =>
				kind === VERBATIM
					? { from: start + Math.max(from - at, 0), to: start + Math.min(to - at, length) }
					: { from: start, to: start + source_length }
			);

		// The quote before a prop's name stands for its first letter, but has no length.
		const start = parts[0]?.from ?? this.#spans.findLast(([at]) => at <= from)?.[2] ?? 0;
		const end = Math.max(start, ...parts.map((part) => part.to));
		const [word] = /^[\w$]*/.exec(this.source.slice(start))!;
		return { from: start, to: end > start ? end : start + word.length };
	}
}
