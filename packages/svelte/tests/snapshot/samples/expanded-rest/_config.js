export default { lacks: [/function Cell/, /rest/, /\bref\b/, /children/] };
