import type { NameKind } from '../../../core/features/names';
import type { OutlineEntry } from '../../../core/features/results';
import { cover, endOfTextBefore, shift, span, textOf, type Span } from '../../../core/text/span';
import type { FuseUnit } from '../model';
import type { Declaration, Field, FunctionDeclaration, Name, Route, ServiceDeclaration } from '../syntax';

/** Makes the entries of one item, in the unit's offsets. */
class Outliner {
  constructor(
    private readonly text: string,
    private readonly start: number,
  ) {}

  declaration(node: Declaration): OutlineEntry[] {
    switch (node.kind) {
      case 'requires':
      case 'import':
        return [];
      case 'type':
      case 'config':
        return this.entry(
          'type',
          node,
          node.kind,
          node.fields.flatMap((field) => this.field(field)),
        );
      case 'derived':
        return this.entry('type', node, this.spell(cover(node.base.span, node.span)));
      case 'enum':
        return this.entry(
          'enum',
          node,
          undefined,
          node.variants.flatMap((variant) =>
            this.entry('variant', variant, this.after(variant.name, variant.span)),
          ),
        );
      case 'service':
        return this.entry(
          'service',
          node,
          node.basePath.value,
          node.routes.flatMap((route) => this.route(route, node)),
        );
      case 'interface':
        return this.entry('interface', node, undefined, this.methods(node.members));
      case 'impl': {
        const name = { text: this.spell(node.header), span: node.header };
        return this.entry('interface', { ...node, name }, undefined, this.methods(node.methods));
      }
      case 'function':
      case 'component':
        return this.entry('function', node, this.after(node.name, node.header));
      default:
        return this.entry(node.kind === 'test' ? 'test' : 'module', node, node.kind);
    }
  }

  private field(field: Field): OutlineEntry[] {
    return this.entry('field', field, this.spell(field.type.span));
  }

  private methods(methods: readonly FunctionDeclaration[]): OutlineEntry[] {
    return methods.flatMap((method) => this.entry('method', method, this.after(method.name, method.header)));
  }

  private route(route: Route, { basePath }: ServiceDeclaration): OutlineEntry[] {
    const path = basePath.value.replace(/\/$/, '') + route.path.value;
    const name = {
      text: `${route.verb.text.toUpperCase()} ${path}`,
      span: cover(route.verb.span, route.path.span),
    };
    return this.entry('route', { ...route, name }, this.spell(route.result.span));
  }

  /** None while the name is missing. */
  private entry(
    kind: NameKind,
    node: { name: Name; span: Span },
    detail?: string,
    children?: OutlineEntry[],
  ): OutlineEntry[] {
    if (node.name.text.trim() === '') return [];
    const end = Math.max(endOfTextBefore(this.text, node.span.end), node.name.span.end);
    const whole = shift(span(node.span.start, end), this.start);
    return [
      {
        name: node.name.text,
        kind,
        detail: detail || undefined,
        span: whole,
        nameSpan: shift(node.name.span, this.start),
        children,
      },
    ];
  }

  private after(name: Name, whole: Span): string {
    return this.spell(span(name.span.end, whole.end));
  }

  private spell(part: Span): string {
    return textOf(this.text, part).replace(/\s+/g, ' ').trim();
  }
}

export const outline = ({ model }: FuseUnit): OutlineEntry[] =>
  model.items.flatMap(({ item: { declaration, text }, start }) =>
    declaration ? new Outliner(text, start).declaration(declaration) : [],
  );
