// The attributes for which the runtime is known to have no rule of its own. Any other name is left
// to it. `tests/expansion/attributes.test.js` checks these lists against the runtime, in Chromium.
import { words } from '../../../../utils/words.ts';

/** Where one of these is a DOM property too, that property turns any value into text. */
export const TEXT_ATTRIBUTES = words(`abbr accesskey action alt autocomplete cite class clip-rule
	colspan cx cy d datetime download fill fill-opacity fill-rule for form headers href hreflang id
	inputmode label lang method name offset opacity part placeholder points r rel role rowspan rx ry
	scope slot stop-color stroke stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin
	stroke-opacity stroke-width style tabindex target title transform type x1 x2 xmlns y1 y2`);

/** As DOM properties, these take a number or a boolean, or refuse some text. */
export const TYPED_ATTRIBUTES =
	words(`cols contenteditable dir disabled draggable height hidden inert
	max min open required rows span spellcheck start translate width x y`);

/** For these, a spread or hydration does more than write attributes. */
export const SPECIAL_ELEMENTS = words('input link option select');

export function is_text_attribute(name: string): boolean {
	return TEXT_ATTRIBUTES.has(name) || /^(aria|data)-[a-z\d-]+$/.test(name);
}

/** Whether a spread of `name` does nothing but write that attribute, or set that handler. */
export function is_plain_attribute(name: string): boolean {
	return is_text_attribute(name) || TYPED_ATTRIBUTES.has(name) || /^on[a-z]+$/.test(name);
}
