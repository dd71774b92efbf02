/** How the user has arranged the panes. It outlasts a project. Sizes are in percent. */
export const layout = $state({ editor: 52, result: 64, guide: true });
