const COMMON = 'class id style title lang dir hidden tabindex role';

/** What is most often written on a tag, with `_` for `-`. Any other name is allowed too. */
const BY_TAG: Readonly<Record<string, string>> = {
  a: 'href target rel download',
  audio: 'src controls autoplay loop muted',
  blockquote: 'cite',
  button: 'type name value disabled form',
  col: 'span',
  details: 'open',
  dialog: 'open',
  form: 'action method enctype novalidate autocomplete',
  iframe: 'src width height sandbox loading allow',
  img: 'src alt width height loading srcset',
  input: 'type name value placeholder required disabled checked readonly min max step pattern autocomplete',
  label: 'for',
  link: 'rel href type media',
  meta: 'name content charset http_equiv',
  meter: 'value min max',
  ol: 'start reversed type',
  option: 'value selected disabled',
  progress: 'value max',
  script: 'src type defer async',
  select: 'name required disabled multiple',
  source: 'src type srcset media',
  td: 'colspan rowspan',
  textarea: 'name rows cols placeholder required disabled readonly',
  th: 'colspan rowspan scope',
  video: 'src controls autoplay loop muted poster width height',
};

export const COMMON_ATTRIBUTES = COMMON.split(' ');

export const attributesOfTag = (tag: string): string[] => BY_TAG[tag]?.split(' ') ?? [];
