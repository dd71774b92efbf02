export const user = $state({});
