interface Sample {
  readonly file: string;
  readonly text: string;
  /** The text of the one Error. */
  readonly mistake: string;
  readonly hover: { readonly on: string; readonly shows: RegExp };
  /** Typed after the text. */
  readonly completion: { readonly typed: string; readonly offers: string };
}

/** One for each language, by its id. */
export const samples: Record<string, Sample> = {
  nuru: {
    file: 'routes.nuru',
    text: 'deploy <env>\nscale {replicas:int}\n',
    mistake: '<env>',
    hover: { on: 'replicas', shows: /whole number/ },
    completion: { typed: 'wait {delay:Ti', offers: 'TimeSpan' },
  },
  kaish: {
    file: 'backup.kai',
    text: 'folder="notes"\nmkdir $folder\necho `date`\n',
    mistake: '`date`',
    hover: { on: 'mkdir', shows: /director|folder/ },
    completion: { typed: 'ls $fo', offers: 'folder' },
  },
  req: {
    file: 'users.req',
    text: 'req read https://example.org/users using=FETCH\n',
    mistake: 'FETCH',
    hover: { on: 'read', shows: /req read URL/ },
    completion: { typed: 'req ins', offers: 'inspect' },
  },
  malachi: {
    file: 'roll.malachi',
    text: '!roll <sides: begins("d")>\n<mode: eq("fair"), nocase()>\n',
    mistake: 'begins',
    hover: { on: 'nocase', shows: /case/ },
    completion: { typed: '<note: en', offers: 'ends' },
  },
  fuse: {
    file: 'main.fuse',
    text: 'fn double(n: Int) -> Int:\n  return n * 2\n\napp "demo":\n  let total = double(amount)\n  print(total)\n',
    mistake: 'amount',
    hover: { on: 'total', shows: /total: Int/ },
    completion: { typed: '  print(dou', offers: 'double' },
  },
};

export const sampleFiles = Object.fromEntries(Object.values(samples).map(({ file, text }) => [file, text]));

export const hostFiles = {
  'Program.cs': `using TimeWarp.Nuru;

NuruApp app = NuruApp.CreateBuilder()
  .Map("scale {replicas:int} --wait?")
    .WithHandler((int replicas, bool wait) => replicas).Done()
  .Map("deploy <env> --dry-run")
    .WithHandler((string env) => env).Done()
  .Build();

return await app.RunAsync(args);
`,
  'Plain.cs': 'app.Map("/users/<id>", GetUser);\n',
  'bot.rs': 'use malachi::Command;\n\nfn main() {\n    Command::new(r#"!roll <sides: begins("d")>"#);\n}\n',
  'check.sh': '#!/bin/sh\nreq read https://example.org/health under=soon\n',
  'notes.md': '# Routes\n\n```nuru\nscale {replicas} <size>\n```\n',
  'run-me': '#!/usr/bin/env kaish\necho `date`\n',
};
