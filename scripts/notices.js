// Gathers the licences of the packages that a bundle holds.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './grammar-sources.js';

const RULE = '-'.repeat(80);

/** Work that is compiled into a package's WebAssembly, and that its own licence file does not name. */
const COMPILED_IN = {
  '@vscode/tree-sitter-wasm': [
    'tree-sitter-bash, MIT, Copyright (c) 2017 Max Brunsfeld',
    'tree-sitter-c-sharp, MIT, Copyright (c) 2014-2023 Max Brunsfeld, Damien Guard, Amaan Qureshi, and contributors',
    'tree-sitter-rust, MIT, Copyright (c) 2017 Maxim Sokolov',
  ],
  rregex: ['the regex crates, MIT, Copyright (c) 2014 The Rust Project Developers'],
};

function packageFolders(metafile) {
  const folders = Object.keys(metafile.inputs).map(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0],
  );
  return folders.filter(Boolean).map((folder) => join(root, folder));
}

function licenceTexts(folder) {
  const read = (pattern) =>
    readdirSync(folder)
      .filter((file) => pattern.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const files = read(/^(licen[cs]e|copying|notice)/i);
  if (files.length > 0) return files;
  // Some packages end their README with the licence instead.
  const section = /^#* *licen[cs]e.*/ims.exec(read(/^readme/i).join('\n'));
  if (!section) throw new Error(`${folder} is bundled, but has no licence text to pass on.`);
  return [section[0]];
}

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const parts = (COMPILED_IN[name] ?? []).map((part) => `Includes ${part}`);
  return [`${name} ${version} (${license})`, ...parts, '', ...licenceTexts(folder)].join('\n');
}

/** `metafiles` are esbuild's; `copiedPackages` names those whose files are shipped beside the bundles. */
export function writeNotices(folder, metafiles, copiedPackages) {
  const folders = [
    ...metafiles.flatMap(packageFolders),
    ...copiedPackages.map((name) => join(root, 'node_modules', name)),
  ];
  const notices = [...new Set([...new Set(folders)].map(notice))].sort();
  const text = ['Quintet includes the following software.', ...notices].join(`\n\n${RULE}\n`);
  writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), `${text}\n`);
}
