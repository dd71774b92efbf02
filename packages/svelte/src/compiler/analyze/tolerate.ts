// Upstream stops at a name that is declared twice or begins with `$`. An editor still needs the
// scopes of such a file, so these hooks let `analyze` pass.
import type { Binding, ScopeRoot } from '../../upstream/types.ts';

export function check_in_root<Args extends unknown[]>(
	check: (...args: Args) => void,
	root: ScopeRoot,
	...args: Args
): void {
	if (!root.tolerant) check(...args);
}

export function check_binding<Args extends unknown[]>(
	check: (...args: Args) => void,
	binding: Binding,
	...args: Args
): void {
	check_in_root(check, binding.scope.root, ...args);
}
