// The places where we override members of upstream's scopes and bindings. Upstream writes to a
// binding from deep inside its own walks, where a seam would have to hold logic.
import type { Binding, Scope } from './types.ts';

/**
 * While `work` runs, `scope` also finds the variables of `outer`. Upstream marks a variable as
 * reassigned when it creates the scopes, and `count++` in an isolated template has to mark the
 * `count` of `<script module>`. A real parent would share its runes and imports too.
 */
export function with_fallback(scope: Scope, outer: Scope | undefined, work: () => void): void {
	if (outer) scope.get = (name) => scope.declarations.get(name) ?? outer.get(name);

	try {
		work();
	} finally {
		Reflect.deleteProperty(scope, 'get');
	}
}

/** Keeps upstream from treating the constant that holds a template as a late or a writable variable. */
export function keep_constant(binding: Binding): Binding {
	return Object.defineProperties(binding, {
		// The function exists from the start, whatever the script awaits before it uses it.
		blocker: { get: () => null, set() {} },
		// Upstream takes whatever `<script>` exports by name to be writable.
		reassigned: { get: () => false, set() {} }
	});
}

/** Has `$name` wait for whatever `name` waits for, which upstream finds out later. */
export function share_blocker(subscription: Binding, store: Binding): Binding {
	return Object.defineProperty(subscription, 'blocker', { get: () => store.blocker });
}

/** Has `scope` and those in it find no variable called `name`, whatever the scopes around it declare. */
export function hide(name: string, scope: Scope): void {
	const get = scope.get.bind(scope);
	scope.get = (other) => (other === name ? null : get(other));
}
