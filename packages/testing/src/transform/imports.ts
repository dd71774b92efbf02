import { join, type Mapped } from '#shared/mapped';

/** The imports of all templates in a file, each under a name that nothing else has. */
export class Imports {
	#statements = new Map<string, { local: string; mapped: Mapped }>();
	#prefix: string;
	#internal_prefix: string;

	constructor(prefix: string, internal_prefix = '') {
		this.#prefix = prefix;
		this.#internal_prefix = internal_prefix;
	}

	/** Imports an export, `*`, or with `null` only the module. Returns the name to use for it. */
	add(source: string, name: string | null, origin: number, attributes = ''): string {
		const path = source.startsWith('svelte/internal') ? this.#internal_prefix + source : source;
		const from = JSON.stringify(path) + attributes;
		const key = `${name} ${from}`;

		let statement = this.#statements.get(key);
		if (!statement) {
			const local = `${this.#prefix}${this.#statements.size}`;
			const quoted = /^\w+$/.test(name ?? '') ? name : JSON.stringify(name);
			const clause = name === '*' ? `* as ${local}` : `{ ${quoted} as ${local} }`;
			const mapped = join([`import ${name === null ? '' : `${clause} from `}${from};\n`], origin);
			this.#statements.set(key, (statement = { local, mapped }));
		}
		return statement.local;
	}

	print(): Mapped[] {
		return [...this.#statements.values()].map(({ mapped }) => mapped);
	}
}
