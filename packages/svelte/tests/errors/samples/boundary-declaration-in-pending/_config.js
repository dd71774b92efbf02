export default { code: 'const_tag_invalid_reference', line: 9, at: 'Framed', mentions: ['label'] };
