import type { Item } from '../../model';
import type { NamedDeclaration } from '../../modules/shape';
import type { World } from '../../modules/world';
import type { Declaration, EntryPoint, Import } from '../../syntax';
import { Context, type Analysis } from '../context';
import { checkDerived, checkEnum, checkStruct } from './data-types';
import { defineName } from '../resolution/declared-names';
import { inferExpression } from '../expressions';
import { checkFlow } from '../statements/flow';
import { checkFunction } from './functions';
import { checkImpl, checkInterface } from './impls';
import type { Reading } from '../reading';
import { checkService } from './services';
import { define } from '../resolution/signatures';
import { checkBlock } from '../statements';

/** What is wrong with an import depends on files, and is found with the file as a whole. */
function referToImported(context: Context, { names, alias, braces }: Import): void {
  const { world, module } = context;
  for (const { text, span } of alias ? [alias] : names) {
    const meaning = world.lookup(module, text);
    if (meaning && meaning.kind !== 'unresolved')
      context.refer(span, define(world, module, text, meaning), braces ? 'read' : 'declaration');
  }
}

function checkEntryPoint(context: Context, { kind, body }: EntryPoint): void {
  context.within({ isUnchecked: kind === 'migration' && !context.reading.checksMigrations }, () =>
    context.checkBlock(body),
  );
  checkFlow(context, body);
}

function declareName(context: Context, node: NamedDeclaration): void {
  const { module, item } = context;
  const definition = defineName(module, node.name.text, {
    kind: 'declared',
    module,
    item,
    node,
    start: 0,
    end: 0,
  });
  context.refer(node.name.span, definition, 'declaration');
}

function checkDeclaration(context: Context, node: Declaration): void {
  switch (node.kind) {
    case 'requires':
      return;
    case 'import':
      return referToImported(context, node);
    case 'function':
    case 'component':
      checkFunction(context, node, { module: context.module, name: node.name.text });
      return;
    case 'impl':
      return checkImpl(context, node);
    case 'app':
    case 'test':
    case 'migration':
      return checkEntryPoint(context, node);
    default:
      declareName(context, node);
      if (node.kind === 'service') return checkService(context, node);
      if (node.kind === 'interface') return checkInterface(context, node);
      if (node.kind === 'enum') return checkEnum(context, node);
      return node.kind === 'derived' ? checkDerived(context, node) : checkStruct(context, node);
  }
}

/** Checks one item against what the world tells of the declarations around it. */
export function analyze(world: World, item: Item, reading: Reading): Analysis {
  const context = new Context(world, item, reading, { inferExpression, checkBlock });
  if (item.declaration) checkDeclaration(context, item.declaration);
  return context.analysis;
}
