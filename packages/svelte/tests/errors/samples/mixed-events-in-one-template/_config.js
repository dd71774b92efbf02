export default { code: 'mixed_event_handler_syntaxes', line: 2, at: 'on:click={alert}' };
