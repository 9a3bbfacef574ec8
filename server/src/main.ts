const words = process.argv.slice(2);

// Editors add flags of their own, such as --clientProcessId, so the server's are not parsed.
// Each half is loaded only when it is needed, as its libraries take time to start.
if (words[0]?.startsWith('--') && words.includes('--stdio'))
  void import('./lsp/server').then(({ serve }) => serve());
else
  void import('./cli/program').then(
    async ({ runCommandLine }) => (process.exitCode = await runCommandLine(words)),
  );
