/** Text that a careless server garbles. */
export const AWKWARD_TEXTS: readonly string[] = [
  'Grüße, Ελλάδα, 日本語, e\u0301',
  `<b class="x">&amp; it's 100%</b> \${name} \\n ]]>`,
  'first line\n  <second> & line\n\tthird line',
  '  padded  ',
  '007',
  'long '.repeat(50).trim(),
];
