import { runCommandLine } from './cli/program';
import { serve } from './lsp/server';

const words = process.argv.slice(2);

// Editors add flags of their own, such as --clientProcessId, so the server's are not parsed.
if (words[0]?.startsWith('--') && words.includes('--stdio')) void serve();
else void runCommandLine(words).then((code) => (process.exitCode = code));
