// The host subscribes to nothing, and the template needs no second name for its subscriptions.
export default { contains: [/export \{ Row \}/], lacks: [/function App\([^]*store/, /own_stores/] };
