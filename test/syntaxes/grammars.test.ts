import { describe, expect, test } from 'vitest';
import { tokenize } from './tokenizer';

/** A title, a text, and for some of its pieces the scope that they have wherever they stand. Null is no colour. */
type Case = [string, string, Record<string, string | null>];

const cases: Record<string, Case[]> = {
  nuru: [
    [
      'a route',
      'deploy {n:int?} --dry-run,-d -- {*rest}',
      {
        deploy: 'entity.name.function.literal',
        n: 'variable.parameter',
        int: 'support.type',
        '?': 'keyword.operator.quantifier',
        '--dry-run': 'constant.language.option',
        '-d': 'constant.language.option',
        '--': 'keyword.operator.end-of-options',
      },
    ],
    [
      'descriptions end at the brace or the next option',
      '{env|The - target} --dry|Do no-thing --tag',
      {
        'The - target': 'string.unquoted.description',
        'Do no-thing': 'string.unquoted.description',
        '--tag': 'constant.language.option',
      },
    ],
    [
      'a comment is a whole line',
      '# note\nrun #now',
      { '# note': 'comment.line.number-sign', now: 'entity.name.function.literal' },
    ],
    [
      'an open brace ends with its line',
      'run <env> {a\nnext',
      { '<env>': 'invalid.illegal.parameter', next: 'entity.name.function.literal' },
    ],
  ],
  kaish: [
    [
      'keywords count only where a statement starts',
      'if true; then echo done; fi',
      { if: 'keyword.control', echo: 'entity.name.function.command', done: null, fi: 'keyword.control' },
    ],
    [
      'a hash inside a word opens no comment',
      'echo a#b -n # note',
      { '-n': 'constant.language.option', '# note': 'comment.line.number-sign' },
    ],
    [
      'tests',
      '[[ -f $x && $n -gt 3 ]]',
      { '-f': 'keyword.operator.word', $x: 'variable.other', 3: 'constant.numeric' },
    ],
    [
      'both forms of function',
      'greet() { local who=1; }\ntool count n:int=3 {\n}',
      {
        greet: 'entity.name.function',
        local: 'storage.modifier',
        who: 'variable.other.assignment',
        count: 'entity.name.function',
        n: 'variable.parameter',
        int: 'support.type',
      },
    ],
    [
      'expansions in double quotes only',
      `echo "hi $who $(date) $((n + 1))" '$plain'`,
      {
        hi: 'string.quoted.double',
        $who: 'variable.other',
        date: 'entity.name.function.command',
        n: 'variable.other',
        $plain: 'string.quoted.single',
      },
    ],
    [
      'heredocs',
      "cat <<EOF | wc\n$x # text\nEOF\ncat <<-'END'\n$y\n\tEND\nls",
      {
        wc: 'entity.name.function.command',
        $x: 'variable.other',
        '# text': 'string.unquoted.heredoc',
        $y: 'string.quoted.heredoc',
        ls: 'entity.name.function.command',
      },
    ],
    [
      'lists and records',
      'r={key: [1 true]}',
      { key: 'support.type.property-name', 1: 'constant.numeric', true: 'constant.language' },
    ],
    [
      'a case branch does not close a substitution',
      'x=$(case $a in\n  b) ls ;;\nesac)',
      { in: 'keyword.control', ls: 'entity.name.function.command', esac: 'keyword.control' },
    ],
    [
      'a continued line holds arguments',
      'cp from \\\n  to 2>&1',
      { to: null, '2>&1': 'keyword.operator.redirect' },
    ],
  ],
  req: [
    [
      'a command over two lines',
      "req send https://a.org/$ID using=POST \\\n  include='header: A: b; param: q=1' under=5s # note",
      {
        send: 'keyword.control.verb',
        $ID: 'variable.other',
        using: 'variable.parameter.clause',
        POST: 'constant.language',
        include: 'variable.parameter.clause',
        'header:': 'support.type.tag',
        'param:': 'support.type.tag',
        '5s': 'constant.numeric',
        '# note': 'comment.line.number-sign',
      },
    ],
    [
      'a pipe ends the command',
      'req session show a.org | grep read',
      { show: 'keyword.control.verb', read: null },
    ],
  ],
  malachi: [
    [
      'a capture',
      String.raw`!go <n?: starts("-"), /a+/>`,
      {
        '!go': 'keyword.other.literal',
        n: 'variable.parameter',
        '?': 'keyword.operator.quantifier',
        starts: 'support.function.filter',
        '-': 'string.quoted.double',
        'a+': 'string.regexp',
      },
    ],
    [
      'an opener inside a literal is text',
      '!go<x> [<a>]',
      { '!go<x>': 'keyword.other.literal', a: 'variable.parameter' },
    ],
    [
      'strings hide closers and know their escapes',
      String.raw`<a: '>\n\q'>`,
      { '>': 'string.quoted.single', '\\n': 'constant.character.escape', '\\q': 'invalid.illegal.escape' },
    ],
    ['a capture left open ends at the next', '<open <next>', { next: 'variable.parameter' }],
  ],
  fuse: [
    [
      'a function',
      '## Doc\nfn add(a: Int, b: User?): # note\n  return 1.5 ?? null',
      {
        '## Doc': 'comment.line.documentation',
        add: 'entity.name.function',
        Int: 'support.type',
        User: 'entity.name.type',
        '# note': 'comment.line.number-sign',
        return: 'keyword.control',
        1.5: 'constant.numeric',
        null: 'constant.language',
      },
    ],
    [
      'strings inside an interpolation',
      'print("a ${m["k"]} b")',
      { m: 'variable.other', k: 'string.quoted.double', b: 'string.quoted.double' },
    ],
    [
      'only triple quotes span lines',
      'let a = """\n# text\n"""\nlet b = "open\nreturn',
      { '# text': 'string.quoted.triple', return: 'keyword.control' },
    ],
    [
      'a route',
      'post "/u/{id: Id}" body User -> User:',
      {
        post: 'keyword.control.route',
        id: 'variable.parameter',
        Id: 'entity.name.type',
        body: 'keyword.control.route',
      },
    ],
    [
      'keywords as names',
      'let component = db.from(type="x")',
      { component: 'variable.other', from: 'entity.name.function', type: 'variable.parameter' },
    ],
    [
      'newer constructs',
      'requires db\ninterface Show:\ntransaction:',
      { db: 'support.constant.capability', Show: 'entity.name.type', transaction: 'keyword.control' },
    ],
  ],
  markdown: [
    [
      'a fence for each language',
      [
        '```nuru',
        '{a}',
        '```',
        '```kaish',
        'ls',
        '```',
        '```req',
        'req read',
        '```',
        '```malachi',
        '<b>',
        '```',
        '~~~ FUSE title',
        'let',
        '~~~',
      ].join('\n'),
      {
        a: 'variable.parameter.nuru',
        ls: 'entity.name.function.command.kaish',
        read: 'keyword.control.verb.req',
        b: 'variable.parameter.malachi',
        let: 'storage.type.fuse',
      },
    ],
    [
      'an open string ends with the fence',
      '```kaish\necho "open\n```\nprose',
      { open: 'string.quoted.double.kaish', prose: null },
    ],
    [
      'other fences are left alone',
      '```request\nreq\n```\n````md\n```fuse\nlet\n```\n````',
      { req: null, let: null },
    ],
  ],
};

describe.each(Object.entries(cases))('%s', (language, languageCases) => {
  test.each(languageCases)('%s', async (_title, text, expected) => {
    const { colours, isLeftOpen } = await tokenize(language, text);
    const scopesOf = (piece: string) =>
      new Set(colours.filter(([coloured]) => coloured === piece).map(([, scope]) => scope));
    const actual = Object.keys(expected).map((piece) => [piece, [...scopesOf(piece)].join(' and ') || null]);
    expect(Object.fromEntries(actual)).toEqual(expected);
    expect(isLeftOpen).toBe(false);
  });
});
