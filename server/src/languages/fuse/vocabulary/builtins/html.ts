const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Tags that take no children. */
export const VOID_TAGS = words(`
  area base basefont br col embed hr image img input isindex keygen link meta param source track wbr`);

export const TAGS = words(`
  ${[...VOID_TAGS].join(' ')}
  a abbr acronym address applet article aside audio b bdi bdo big blockquote body button canvas caption center
  cite code colgroup data datalist dd del details dfn dialog dir div dl dt em fieldset figcaption figure font
  footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup html i iframe ins kbd label legend li main map
  mark marquee math menu meter nav noembed noframes noscript object ol optgroup option output p picture
  plaintext pre progress q rb rp rt rtc ruby s samp script search section select slot small span strike strong
  style sub summary sup svg table tbody td template textarea tfoot th thead time title tr tt u ul var video xmp`);

/** What may follow `aria_`. */
export const ARIA_NAMES = words(`
  activedescendant atomic autocomplete braillelabel brailleroledescription busy checked colcount colindex
  colindextext colspan controls current describedby description details disabled errormessage expanded flowto
  haspopup hidden invalid keyshortcuts label labelledby level live modal multiline multiselectable orientation
  owns placeholder posinset pressed readonly relevant required roledescription rowcount rowindex rowindextext
  rowspan selected setsize sort valuemax valuemin valuenow valuetext`);

/** The aria attributes that take only certain words. */
export const ARIA_VALUES: ReadonlyMap<string, readonly string[]> = new Map([
  ['hidden', ['true', 'false']],
  ['expanded', ['true', 'false', 'undefined']],
  ['checked', ['true', 'false', 'mixed', 'undefined']],
  ['pressed', ['true', 'false', 'mixed', 'undefined']],
]);
