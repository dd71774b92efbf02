// The types of actions and of `<target>`, as text for the code that svelte2tsx generates. They name
// nothing of ours, so a `.d.ts` file that holds them also works with stock Svelte.

/** `const Item extends { id: number }` has the name `Item`. */
export interface TypeParameter {
	name: string;
	text: string;
}

/** The user's file may have an `Element` of its own. */
const ELEMENT = 'globalThis.Element';
/** An attachment may stand on `<svelte:window>` too. */
const ATTACHMENT = "import('svelte/attachments').Attachment<globalThis.EventTarget>";

/** `Component` has another type for this property, so an action cannot be rendered as one. */
const NO_COMPONENT = "element?: 'An action is not a component'";

const one_line = (text: string) => text.replaceAll(/\n\t*/g, ' ');
const list = (types: string[]) => (types.length > 0 ? `<${types.join(', ')}>` : '');

/**
 * The signature with the node comes last, because `fromAction` infers its types from that one. It is
 * generic, or TypeScript would merge the two at a half-typed call and offer an element's properties.
 */
function required_signatures(props: string, generics: string[]): string {
	const with_node = list([...generics, `$$Node extends ${ELEMENT} = ${ELEMENT}`]);

	return `${list(generics)}(parameters: ${props} | (() => ${props})): ${ATTACHMENT};
		${with_node}(node: $$Node, parameters: ${props}): $$ActionHandle<${props}>;`;
}

/**
 * `action(node)` and `action(parameters)` share a signature. With one each, TypeScript would report
 * that no overload matches, and offer the properties of an element as keys. A node is an argument
 * that has an `ownerDocument`, or that is `any`, as in `use:` on `<svelte:element>`.
 */
function optional_signatures(props: string, generics: string[]): string {
	const handle = `$$ActionHandle<${props} | void>`;
	const node = `([$$Owner] extends [never] ? never : { ownerDocument: $$Owner })
		| (0 extends 1 & $$First ? $$First : never)`;

	return `${list([...generics, '$$Owner = never', '$$First = unknown'])}(
			parameters?: ${props} | (() => ${props}) | ${node}
		): [$$Owner] extends [never] ? (0 extends 1 & $$First ? ${handle} : ${ATTACHMENT}) : ${handle};
		${list(generics)}(node: ${ELEMENT}, parameters: ${props} | undefined): ${handle};`;
}

const ALIASES = {
	$$ActionHandle: '{ (): void; update(parameters: Props): void; destroy(): void }',
	$$Action: `{ ${required_signatures('Props', [])} ${NO_COMPONENT} }`,
	$$OptionalAction: `{ ${optional_signatures('Props', [])} ${NO_COMPONENT} }`
};

export const ACTION_TYPE_NAMES = Object.keys(ALIASES);

/** Declares the aliases that the types of actions use. */
export function declare_action_types(is_ts: boolean): string {
	const declare = ([name, type]: [string, string]) =>
		is_ts ? `type ${name}<Props> = ${type};` : `/** @template Props @typedef {${type}} ${name} */;`;
	// JSDoc counts only at the start of a line.
	return Object.entries(ALIASES).map(declare).map(one_line).join('\n');
}

export function action_type(props: string): string {
	return `{} extends ${props} ? $$OptionalAction<${props}> : $$Action<${props}>`;
}

/** The type of a function that stands in for those with which svelte2tsx makes a component. */
export const CREATE_ACTION_TYPE = `<Props>(render: { props: Props }) => ${action_type('Props')}`;

/** Gives the type of the props for type arguments such as `<Item>` or `<any>`. */
type PropsOf = (type_arguments: string) => string;

export function action_signatures(
	parameters: TypeParameter[],
	props_of: PropsOf,
	is_optional: boolean
): string {
	const props = props_of(list(parameters.map(({ name }) => name)));
	const any = props_of(list(parameters.map(() => 'any')));
	const generics = parameters.map(({ text }) => text);

	// No call matches the last one. Without it, `fromAction` would infer `unknown` for each parameter.
	return one_line(`${(is_optional ? optional_signatures : required_signatures)(props, generics)}
		(node: ${ELEMENT}, parameters: ${any}, never: never): $$ActionHandle<${any}>;`);
}

export function generic_action_type(parameters: TypeParameter[], props_of: PropsOf): string {
	const any = props_of(list(parameters.map(() => 'any')));
	const type = (is_optional: boolean) =>
		`{ ${action_signatures(parameters, props_of, is_optional)} ${NO_COMPONENT} }`;
	return `{} extends ${any} ? ${type(true)} : ${type(false)}`;
}

const EVERY_ELEMENT = `import('svelte/elements').SvelteHTMLElements[keyof HTMLElementTagNameMap | 'svg']`;
const COMMON = "import('svelte/elements').HTMLAttributes";

/** `disabled`, `href`, `fill` and the other attributes that only some elements have. */
const SPECIFIC = `{
	[Name in ${EVERY_ELEMENT} extends infer Each
		? Each extends unknown ? Exclude<keyof Each, keyof ${COMMON}<any> | \`bind:\${string}\`> : never
		: never
	]?: ${EVERY_ELEMENT} extends infer Each
		? Each extends unknown ? (Name extends keyof Each ? Each[Name] : never) : never
		: never
}`;

/** The attributes of a `<target>` whose element has this type. */
export function target_attributes(element: string): string {
	return one_line(`${COMMON}<${element}> & svelteHTML.HTMLAttributes & ${SPECIFIC}`);
}
