// What we know about each kind of markup and each rune. Syntax that a new release of Svelte adds is
// missing here, and so needs a context and is not expanded. A test names it.
import { words } from '../../utils/words.ts';

/** Markup that works the same under any component context. */
export const PLAIN_MARKUP = words(`Attribute ClassDirective Comment ConstTag DebugTag DeclarationTag
	EachBlock ExpressionTag Fragment HtmlTag IfBlock LetDirective OnDirective RegularElement
	SnippetBlock StyleDirective SvelteBody SvelteDocument SvelteElement SvelteFragment SvelteHead
	SvelteWindow Text TitleElement`);

/** Markup that runs code which we cannot see, or that asks the context whether it is in runes mode. */
export const CONTEXT_MARKUP = words(`AnimateDirective AttachTag AwaitBlock BindDirective Component
	KeyBlock RenderTag SlotElement SpreadAttribute SvelteBoundary SvelteComponent SvelteSelf
	TransitionDirective UseDirective`);

/** Runes that work the same under any component context. */
export const PLAIN_RUNES = words('$bindable $derived $props $props.id $state $state.raw');

export const CONTEXT_RUNES = words(`$derived.by $derived.deep $effect $effect.pending
	$effect.pre $effect.root $effect.tracking $host $inspect $inspect().with $inspect.trace
	$state.deep $state.eager $state.snapshot`);

/** The keys under which markup holds JavaScript. */
const CODE_KEYS = words('context declaration error expression identifiers key parameters tag test');

/** Whether the child under `key` of a markup node is JavaScript, and not more markup. */
export function holds_code(parent: { type: string }, key: string): boolean {
	return CODE_KEYS.has(key) || (parent.type === 'AwaitBlock' && key === 'value');
}
