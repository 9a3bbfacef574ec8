const ARGUMENT = /(?:[^\s"']|"(?:\\.|[^"\\])*"?|'[^']*'?)+/gs;
const QUOTED = /"((?:\\.|[^"\\])*)"?|'([^']*)'?/gs;

/** Splits at blanks, except inside quotes. A backslash escapes only in double quotes, so paths survive. */
export function splitCommandLine(line: string): string[] {
  return (line.match(ARGUMENT) ?? []).map((argument) =>
    argument.replace(
      QUOTED,
      (_, double?: string, single?: string) => single ?? double?.replace(/\\(["\\])/g, '$1') ?? '',
    ),
  );
}

export function joinCommandLine(commandLine: readonly string[]): string {
  const spell = (argument: string): string =>
    /^[^\s"']+$/.test(argument) ? argument : `"${argument.replace(/["\\]/g, '\\$&')}"`;
  return commandLine.map(spell).join(' ');
}
