export default { code: 'declaration_tag_no_legacy_mode', line: 5, at: '{const text = title}' };
