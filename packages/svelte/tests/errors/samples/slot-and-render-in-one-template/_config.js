export default { code: 'slot_snippet_conflict', line: 2, at: '<slot />' };
