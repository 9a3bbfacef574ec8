/** A whole program around some builder calls, for the examples of rules that need C#. */
export const program = (calls: readonly string[], after = ''): string =>
  [
    '#:package TimeWarp.Nuru@3.0.0-beta.76',
    'using TimeWarp.Nuru;',
    '',
    'NuruApp app = NuruApp.CreateBuilder()',
    ...calls.map((call) => `  ${call}`),
    '  .Build();',
    'return await app.RunAsync(args);',
    ...(after ? ['', after] : []),
  ].join('\n');

export const route = (pattern: string, parameters = ''): string =>
  `.Map(${pattern}).WithHandler((${parameters}) => "done").Done()`;
