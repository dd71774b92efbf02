import { EditorView } from '@codemirror/view';

/** The colours are those of `app.css`, so one theme serves light and dark. */
export const theme = EditorView.theme({
	'&': { height: '100%', fontSize: 'var(--code-size)', color: 'var(--text)' },
	'&.cm-focused': { outline: 'none' },
	'.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
	'.cm-content': { padding: '12px 0' },
	'.cm-content:focus-visible': { outline: 'none' },
	'.cm-cursor': { borderLeft: '2px solid var(--accent)' },
	'.cm-gutters': { border: 'none', background: 'var(--page)', color: 'var(--muted)' },
	'.cm-lineNumbers .cm-gutterElement': { minWidth: '40px' },
	'.cm-foldGutter span': { padding: '0 3px', opacity: '0' },
	'.cm-gutters:hover .cm-foldGutter span': { opacity: '1' },
	'.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
	'&.cm-focused .cm-activeLine': { background: 'var(--hover)' },
	'&.cm-focused .cm-activeLineGutter': { background: 'var(--hover)', color: 'var(--text)' },
	'.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground':
		{ background: 'var(--selection)' },
	'.cm-selectionMatch, .cm-searchMatch, &.cm-focused .cm-matchingBracket': {
		background: 'var(--selection)'
	},
	'.cm-foldPlaceholder': { border: 'none', background: 'var(--line)', color: 'var(--text)' },
	'.cm-panels': { background: 'var(--panel)', color: 'var(--text)', fontFamily: 'var(--sans)' },
	'.cm-panels-top': { borderColor: 'var(--line)' },
	'.cm-textfield, .cm-button': {
		border: '1px solid var(--line-strong)',
		borderRadius: '4px',
		background: 'var(--page)',
		fontSize: '12px'
	},
	'.cm-tooltip': {
		overflow: 'hidden',
		border: '1px solid var(--line)',
		borderRadius: '8px',
		background: 'var(--raised)',
		boxShadow: 'var(--shadow)'
	},
	'.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mono)' },
	'.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 10px' },
	'.cm-tooltip-autocomplete ul li[aria-selected]': {
		background: 'var(--selection)',
		color: 'var(--text)'
	},
	'.cm-type': {
		maxWidth: 'min(36rem, 85vw)',
		maxHeight: '16rem',
		padding: '8px 12px',
		overflow: 'auto'
	},
	'.cm-type pre': {
		margin: '0',
		fontSize: '12.5px',
		whiteSpace: 'pre-wrap',
		overflowWrap: 'anywhere'
	},
	'.cm-type p': { marginTop: '6px', color: 'var(--muted)', fontFamily: 'var(--sans)' },
	'.cm-diagnostic': {
		maxWidth: 'min(32rem, 85vw)',
		padding: '8px 12px',
		fontFamily: 'var(--sans)'
	},
	'.cm-diagnostic-error': { borderLeft: '3px solid var(--error)' },
	'.cm-diagnostic-warning': { borderLeft: '3px solid var(--warning)' },
	'.cm-lintRange-error': { backgroundColor: 'var(--error-tint)' }
});
