/** What a text must have to be worth parsing for an action. Only the compiler can tell for certain. */
export const ACTION_CONTEXT = /context\s*=\s*["']?action/;
