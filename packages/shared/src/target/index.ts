// What an action does in the browser, beside running its component. This folder is written into each
// file with an action, and into the helper of ejected actions, so it imports nothing from outside.
export { Decoration } from './decoration.ts';
export { add_listener } from './listeners.ts';
export { action_or_attachment, resolve_parameters } from './parameters.ts';
