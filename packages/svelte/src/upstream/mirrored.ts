// The runtime functions whose behaviour expansion imitates or counts on. The build keeps a fingerprint
// of each body. When one changes, read it beside the file of ours that is named here.
export interface Mirrored {
	/** In upstream's `src`. */
	file: string;
	names: string[];
	/** In `4-transform`. */
	by: string;
}

const ELEMENTS = 'internal/client/dom/elements';

export const mirrored: Mirrored[] = [
	{
		file: `${ELEMENTS}/attributes.js`,
		names: ['attribute_effect', 'set_attributes'],
		by: 'client/spread.ts'
	},
	{ file: `${ELEMENTS}/attributes.js`, names: ['set_attribute'], by: 'client/cached-writes.ts' },
	{ file: `${ELEMENTS}/class.js`, names: ['set_class'], by: 'client/cached-writes.ts' },
	{
		file: `${ELEMENTS}/style.js`,
		names: ['set_style', 'update_styles'],
		by: 'client/cached-writes.ts'
	},
	{ file: 'internal/client/render.js', names: ['set_text'], by: 'client/cached-writes.ts' },
	{
		file: 'internal/client/reactivity/effects.js',
		names: ['template_effect'],
		by: 'client/effects.ts'
	},
	{
		file: 'internal/client/reactivity/props.js',
		names: ['prop', 'rest_props', 'rest_props_handler'],
		by: 'client/props.ts'
	},
	{ file: 'internal/client/context.js', names: ['push'], by: 'shared/expansion/props.ts' },
	{ file: 'internal/server/index.js', names: ['attributes'], by: 'server/spread.ts' },
	{ file: 'internal/server/index.js', names: ['bind_props'], by: 'server/props.ts' }
];
