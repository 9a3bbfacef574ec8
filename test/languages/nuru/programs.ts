/** A C# program that builds and runs one app. `after` holds its declarations. */
export const program = (calls: string, after = '') =>
  `using TimeWarp.Nuru;\nNuruApp app = NuruApp.CreateBuilder()\n${calls}\n.Build();\nreturn await app.RunAsync(args);\n${after}`;

/** A whole route. `pattern` is the text between the quotes. */
export const route = (pattern: string, parameters = '', body = '0') =>
  `.Map("${pattern}").WithHandler((${parameters}) => ${body}).Done()`;

export const endpoint = (attributes: string, name: string, members = '', base = '') =>
  `${attributes} public sealed class ${name} : ${base}ICommand<Unit> { ${members} public sealed class Handler; }\n`;

export const current = { dialect: 'current' } as const;
export const classic = { dialect: 'classic' } as const;
