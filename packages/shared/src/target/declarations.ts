// Reads the text of a `style`. The browser's own parser would not do: it gives `1234567px` back as
// `1234570px`, and drops `background: var(--a)` from the text once `background-color` follows.

/** The `style:` directives, or a pair of which the second are `|important`. */
export type StyleDirectives = Record<string, unknown> | Record<string, unknown>[];

export interface Declaration {
	name: string;
	value: string;
	priority: '' | 'important';
	/** The longhands that it sets, with the browser's value of each. That is empty for a `var()` in a shorthand. */
	longhands: Map<string, string>;
}

/** For each longhand, the declaration that gives it its value. */
export type Cascade = Map<string, Declaration>;

/** Splits at each `;` outside strings and brackets, and drops the comments there. */
function split_declarations(text: string): string[] {
	const pieces = [''];
	let depth = 0;
	let quote = '';

	for (let i = 0; i < text.length; i += 1) {
		let character = text[i];

		if (character === '\\') {
			character += text[++i] ?? '';
		} else if (quote) {
			if (character === quote) quote = '';
		} else if (character === '"' || character === "'") {
			quote = character;
		} else if ('([{'.includes(character)) {
			depth += 1;
		} else if (depth > 0) {
			if (')]}'.includes(character)) depth -= 1;
		} else if (text.startsWith('/*', i)) {
			const end = text.indexOf('*/', i + 2);
			i = end === -1 ? text.length : end + 1;
			character = ' ';
		} else if (character === ';') {
			pieces.push('');
			continue;
		}
		pieces[pieces.length - 1] += character;
	}
	return pieces;
}

function declared_name(piece: string): string {
	return piece.slice(0, Math.max(piece.indexOf(':'), 0)).trim();
}

/** Joins `style={…}` with the `style:` directives, which have the last word. */
export function style_text(value: unknown, directives: StyleDirectives = []): string {
	const groups = [directives].flat();
	const pieces = split_declarations(String(value ?? '')).filter(
		(piece) => !groups.some((group) => Object.hasOwn(group, declared_name(piece)))
	);

	groups.forEach((group, is_important) => {
		for (const [name, given] of Object.entries(group)) {
			if (given == null || given === '') continue;
			pieces.push(`${name}: ${given}${is_important ? ' !important' : ''}`);
		}
	});

	// A value with a `;` or an open bracket would spill into another declaration.
	const is_closed = (piece: string): boolean => {
		const [, next, more] = split_declarations(`${piece};`);
		return next === '' && more === undefined;
	};
	return pieces
		.filter((piece) => piece.trim() && is_closed(piece))
		.map((piece) => `${piece};`)
		.join('');
}

/** The declarations in `text`. One that the browser rejects has no longhands. */
export function parse_declarations(text: string, element: Element): Declaration[] {
	return split_declarations(text).flatMap((piece) => {
		const name = declared_name(piece);
		if (!name) return [];

		const [given, flag] = piece.slice(piece.indexOf(':') + 1).split(/!\s*(important)\s*$/i);
		const priority = flag ? 'important' : '';

		// `setProperty` takes a space for the empty value that a custom property may have.
		const value = given.trim() || (name.startsWith('--') ? ' ' : '');

		// The browser prints `background-image: ;` for the rest of a `var()` that it has dropped.
		const longhands = value ? longhands_of(name, value, element) : new Map([[name, '']]);
		return { name, value, priority, longhands };
	});
}

function longhands_of(
	name: string,
	value: string,
	{ ownerDocument }: Element
): Map<string, string> {
	const { style } = ownerDocument.createElementNS('http://www.w3.org/1999/xhtml', 'div');
	style.setProperty(name, value);
	return new Map(Array.from(style, (longhand) => [longhand, style.getPropertyValue(longhand)]));
}

/** Lays `declarations` over `cascade`, which stays in the order in which they were laid. */
export function add_to_cascade(cascade: Cascade, declarations: Declaration[]): Cascade {
	for (const declaration of declarations) {
		for (const longhand of declaration.longhands.keys()) {
			if (cascade.get(longhand)?.priority && !declaration.priority) continue;
			cascade.delete(longhand);
			cascade.set(longhand, declaration);
		}
	}
	return cascade;
}

/** The declaration cut down to one of its longhands, unless a `var()` holds those together. */
export function only_longhand(declaration: Declaration, name: string): Declaration {
	const value = declaration.longhands.get(name);
	return value ? { ...declaration, name, value, longhands: new Map([[name, value]]) } : declaration;
}

export function same_declaration(a: Declaration, b: Declaration | undefined): boolean {
	return a.name === b?.name && a.value === b.value && a.priority === b.priority;
}
