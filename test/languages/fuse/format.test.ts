import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dedent, formatted } from '../../support';

const expectFormat = (before: string, after: string) =>
  expect(formatted('a.fuse', before)).toBe(dedent(after));

test('spaces are made uniform', () =>
  expectFormat(
    `
    import {A,B} from "./a"
    fn f < T > ( a:Map< String,Int >,b : Int( 1 .. 9 )=1 )->Int ? !E where T:Named :
        let c=- a [ "k" ]+b*2?!E( why = "a  \${ b+1 }" )
        return div ( id = "a"   class = "b" ) :{ "a" : ! c ?. d }
    `,
    `
    import { A, B } from "./a"
    fn f<T>(a: Map<String, Int>, b: Int(1..9) = 1) -> Int? !E where T: Named:
      let c = -a["k"] + b * 2 ?! E(why="a  \${ b+1 }")
      return div(id="a" class="b"): {"a": !c?.d}
    `,
  ));

test('wrapped lines keep their breaks, and are indented by their brackets', () =>
  expectFormat(
    `
    fn f():
        let rows = db
     # only some
     .select([
    "a"
               # last
        ][0])
        g
        (1)
    `,
    `
    fn f():
      let rows = db
        # only some
        .select([
          "a"
          # last
        ][0])
      g
      (1)
    `,
  ));

test('comments stay with their block, and declarations with a block get one blank line after them', () =>
  expectFormat(
    '\n\nfn f():\n    if a:   # why\n        b\n        # inner\n\n\n    # outer\n## Next.\nfn g():\n """ a\n   b """',
    'fn f():\n  if a: # why\n    b\n    # inner\n\n  # outer\n\n## Next.\nfn g():\n  """ a\n   b """\n',
  ));

test('the example is formatted', () => {
  const text = readFileSync('examples/fuse/correct.fuse', 'utf8');
  expect(formatted('a.fuse', text)).toBe(text);
});
