/** The field that the user is typing in. Tab and a click are ways to leave it. */
let typing: HTMLElement | null = null;

addEventListener(
	'keydown',
	({ key, target }) => {
		const field = target as HTMLElement;
		const is_typing = key !== 'Tab' && field.matches?.('input, [contenteditable]');
		typing = is_typing ? field : null;
	},
	{ capture: true }
);

addEventListener('pointerdown', () => (typing = null), { capture: true });

// A frame tells at once of a focus that it took. Later, the user has come back from another window.
addEventListener('blur', () => {
	setTimeout(() => document.activeElement === typing || (typing = null), 1000);
});

/** Takes the focus back from a frame whose app has taken it from a user who was typing. */
export function return_focus(frame: HTMLElement): void {
	if (document.activeElement === frame) typing?.focus();
}
