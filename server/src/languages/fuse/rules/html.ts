import { defineRule } from '../../../core/diagnostics/rule';
import { SHOWN_BY_SPECIFICATION, ONLY_CLASSIC } from './levels';

export const attributeComma = defineRule({
  code: 'FUSE_HTML_ATTR_COMMA',
  severity: SHOWN_BY_SPECIFICATION,
  docs: {
    summary: 'Attributes are parted by a comma.',
    why: 'Since FUSE 0.9.0 they are parted by white space alone, as in HTML.',
    bad: 'fn page() -> Html:\n  return a(href="/", class="home")\n',
    good: 'fn page() -> Html:\n  return a(href="/" class="home")\n',
  },
});

export const attributeMap = defineRule({
  code: 'FUSE_HTML_ATTR_MAP',
  severity: SHOWN_BY_SPECIFICATION,
  docs: {
    summary: 'Attributes are given as a map literal.',
    why: 'Since FUSE 0.9.0 they are written `name=value`, with `_` for `-`. A map in a variable is still accepted.',
    bad: 'fn page() -> Html:\n  return div({"data-view": "list"})\n',
    good: 'fn page() -> Html:\n  return div(data_view="list")\n',
  },
});

export const htmlCall = defineRule({
  code: 'FUSE_HTML_CALL',
  severity: 'error',
  docs: {
    summary: 'A tag or a block is given what it cannot take.',
    why: 'A tag takes named attributes or one map of them, and then children unless it is void. A block may follow only a call that gives `Html`.',
    bad: 'fn page() -> Html:\n  return img(src="a.png"): "caption"\n',
    good: 'fn page() -> Html:\n  return img(src="a.png" alt="caption")\n',
  },
});

export const htmlChild = defineRule({
  code: 'FUSE_HTML_CHILD',
  severity: 'error',
  docs: {
    summary: 'A child in an HTML block is not `Html` or text.',
    why: 'A child is `Html`, a plain `String` or a list of these. Interpolate anything else.',
    bad: 'fn badge(count: Int) -> Html:\n  return span(): count\n',
    good: 'fn badge(count: Int) -> Html:\n  return span(): "${count}"\n',
  },
});

export const invalidAria = defineRule({
  code: 'FUSE_HTML_ARIA',
  severity: ONLY_CLASSIC,
  docs: {
    summary: 'An `aria` attribute has an unknown name or an invalid value.',
    why: 'Screen readers ignore such attributes, and FUSE refuses them since 0.9.0.',
    bad: 'fn page() -> Html:\n  return nav(aria_lable="Main")\n',
    good: 'fn page() -> Html:\n  return nav(aria_label="Main")\n',
  },
});

export const componentResult = defineRule({
  code: 'FUSE_COMPONENT_RESULT',
  severity: 'error',
  docs: {
    summary: 'A component does not end in `Html`.',
    why: 'Its last statement must be an `Html` expression, or return one. An `if` or a `match` does not count.',
    bad: 'component Rule(thin: Bool):\n  if thin:\n    return hr(class="thin")\n  else:\n    return hr()\n',
    good: 'component Rule(thin: Bool):\n  if thin:\n    return hr(class="thin")\n  return hr()\n',
  },
});
