// What Chromium accepts beyond one keyword, number, colour or image; properties.json holds those.
// In a reference, `+` means not negative, and `<lp>` is a length or a percentage.

const STEP_POSITION = 'start | end | jump-start | jump-end | jump-none | jump-both';
const NP = '[<number> | <percentage>]';

/** Terms that several definitions share. */
export const NAMED_GRAMMARS: Readonly<Record<string, string>> = {
  easing: `cubic-bezier(<fraction> , <number> , <fraction> , <number>) | steps(<count> [, [${STEP_POSITION}]]?)
    | linear([<number> && <percentage>{0,2}]#)`,
  x: 'left | center | right | <lp>',
  y: 'top | center | bottom | <lp>',
  position: `[left | right] <lp> && [top | bottom] <lp> | <x> <y>
    | [left | center | right] && [top | center | bottom] | <x> | <y>`,
  baseline: '[first | last]? baseline',
  safety: 'safe | unsafe',
  'content-position': 'center | start | end | flex-start | flex-end',
  'self-position': '<content-position> | self-start | self-end',
  'line-names': "'[' <line-name>* ']'",
  'track-breadth': '<lp+> | min-content | max-content | auto',
  'track-size':
    '<track-breadth> | <flex+> | minmax(<track-breadth> , [<track-breadth> | <flex+>]) | fit-content(<lp+>)',
  'fixed-size': '<lp+> | minmax(<lp+> , [<track-breadth> | <flex+>]) | minmax(<track-breadth> , <lp+>)',
  'plain-tracks': '[<line-names>? <track-size>]+ <line-names>?',
  'fixed-tracks': '[<line-names>? <fixed-size>]+ <line-names>?',
  'fixed-part': '<line-names>? [<fixed-size> | repeat(<count> , <fixed-tracks>)]',
  'track-list': `[<line-names>? [<track-size> | repeat(<count> , <plain-tracks>)]]+ <line-names>?
    | <fixed-part>* <line-names>? repeat([auto-fill | auto-fit] , <fixed-tracks>) <fixed-part>* <line-names>?
    | subgrid [<line-names> | repeat([<count> | auto-fill] , <line-names>+)]*`,
  'transform-function': `matrix(<number> [, <number>]{5,5}) | matrix3d(<number>#) | perspective(<length+> | none)
    | translate(<lp> [, <lp>]?) | translatex(<lp>) | translatey(<lp>) | translatez(<length>)
    | translate3d(<lp> , <lp> , <length>) | scale(${NP} [, ${NP}]?) | scalex(${NP}) | scaley(${NP}) | scalez(${NP})
    | scale3d(${NP} , ${NP} , ${NP}) | rotate(<turn>) | rotatex(<turn>) | rotatey(<turn>) | rotatez(<turn>)
    | rotate3d([<number> ,]{3,3} <turn>) | skew(<turn> [, <turn>]?) | skewx(<turn>) | skewy(<turn>)`,
  turn: '<angle> | 0',
  amount: '[<number+> | <percentage+>]?',
  shadow: '[<length>{2,2} <length+>?] && <color>?',
  'filter-function': `<url> | blur(<length+>?) | brightness(<amount>) | contrast(<amount>) | drop-shadow(<shadow>)
    | grayscale(<amount>) | hue-rotate(<turn>?) | invert(<amount>) | opacity(<amount>) | saturate(<amount>) | sepia(<amount>)`,
  box: 'content-box | padding-box | border-box',
  'geometry-box': '<box> | margin-box | fill-box | stroke-box | view-box',
  'feature-tag': '<tag> [<integer> | on | off]?',
};

/** The first pattern that a longhand's name matches gives its grammar. For a list, that of one item. */
export const LONGHAND_GRAMMARS: readonly (readonly [RegExp, string])[] = [
  [/-timing-function$/, '<easing>'],
  [/^(?:background|-webkit-mask)-position-x$/, '[left | right] <lp>'],
  [/^(?:background|-webkit-mask)-position-y$/, '[top | bottom] <lp>'],
  [/^(?:background|mask)-size$/, '[<lp+> | auto]{2,2}'],
  [/^(?:background|mask)-repeat$/, '[repeat | no-repeat | space | round]{2,2}'],
  [/^background-clip$/, 'border-area && text'],
  [/^border-.*-radius$/, '<lp+>{2,2}'],
  [/-image-slice$/, '[<number+> | <percentage+>]{1,4} && fill?'],
  [/-image-width$/, '[<lp+> | <number+> | auto]{2,4}'],
  [/-image-outset$/, '[<length+> | <number+>]{2,4}'],
  [/-image-repeat$/, '[stretch | repeat | round | space]{2,2}'],
  [/^box-shadow$/, '[[<length>{2,2} [<length+> <length>?]?] && <color>? && inset?]#'],
  [/^text-shadow$/, '<shadow>#'],
  [/^transform$/, '<transform-function>+'],
  [/^transform-origin$/, '[<x> <y> | [left | center | right] && [top | center | bottom]] <length>?'],
  [/^(?:object-position|perspective-origin|offset-anchor|offset-position)$/, '<position>'],
  [/^translate$/, '<lp>{2,2} <length>?'],
  [/^scale$/, `${NP}{2,3}`],
  [/^rotate$/, '[x | y | z | <number>{3,3}] && <angle>'],
  [/filter$/, '<filter-function>+'],
  [/^(?:clip-path|shape-outside)$/, '<shape> && <geometry-box>'],
  [/^align-content$/, '[first]? baseline | <safety> <content-position>'],
  [/^justify-content$/, '<safety> [<content-position> | left | right]'],
  [/^align-(?:items|self)$/, '<baseline> | <safety> [<self-position> | anchor-center]'],
  [/^justify-self$/, '<baseline> | <safety> [<self-position> | left | right | anchor-center]'],
  [
    /^justify-items$/,
    '<baseline> | <safety> [<self-position> | left | right] | legacy && [left | right | center]',
  ],
  [/^flex-wrap$/, '[wrap | wrap-reverse] && balance'],
  [/^grid-template-(?:rows|columns)$/, '<track-list>'],
  [/^grid-template-areas$/, '<string>+'],
  [/^grid-auto-(?:rows|columns)$/, '<track-size>+'],
  [/^grid-auto-flow$/, '[row | column] && dense'],
  [/^grid-(?:row|column)-(?:start|end)$/, 'span && [<count> || <line-name>] | <nonzero> && <line-name>'],
  [
    /^display$/,
    '[block | inline] && [flow | flow-root | table | flex | grid | ruby | math] | [block | inline]? && [flow | flow-root]? && list-item',
  ],
  [/^aspect-ratio$/, 'auto || <number+> [/ <number+>]?'],
  [/^contain$/, '[size | inline-size] || layout || style || paint'],
  [/^contain-intrinsic-/, 'auto [none | <length+>]'],
  [/^container-name$/, '<ident>+'],
  [/^container-type$/, '[size | inline-size] || scroll-state || anchored'],
  [/^content$/, '<content-item>+ [/ [<string> | <counter>]+]?'],
  [/^counter-/, '[<ident> <integer>?]+'],
  [/^quotes$/, '[<string> <string>]+'],
  [/^cursor$/, '[<image> [<number> <number>]? ,]+ <cursor-keyword>'],
  [/^(?:fill|stroke)$/, '<url> [none | <color>]'],
  [/^stroke-dasharray$/, '[[<lp+> | <number+>]+]#'],
  [/^font-family$/, '[<string> | <family-word>+ | <generic-family>]#'],
  [/^font-style$/, 'oblique <angle>'],
  [/^font-feature-settings$/, '<feature-tag>#'],
  [/^font-variation-settings$/, '[<tag> <number>]#'],
  [
    /^font-variant-numeric$/,
    `[lining-nums | oldstyle-nums] || [proportional-nums | tabular-nums] || [diagonal-fractions | stacked-fractions]
      || ordinal || slashed-zero`,
  ],
  [
    /^font-variant-ligatures$/,
    `[common-ligatures | no-common-ligatures] || [discretionary-ligatures | no-discretionary-ligatures]
      || [historical-ligatures | no-historical-ligatures] || [contextual | no-contextual]`,
  ],
  [
    /^font-variant-east-asian$/,
    '[jis78 | jis83 | jis90 | jis04 | simplified | traditional] || [full-width | proportional-width] || ruby',
  ],
  [
    /^font-variant-alternates$/,
    `historical-forms || stylistic(<ident>) || styleset(<ident>#) || character-variant(<ident>#) || swash(<ident>)
      || ornaments(<ident>) || annotation(<ident>)`,
  ],
  [/^text-decoration-line$/, 'underline || overline || line-through || blink'],
  [/^text-emphasis-style$/, '[filled | open] && [dot | circle | double-circle | triangle | sesame]'],
  [/^text-indent$/, '<lp> && hanging? && each-line?'],
  [/^text-box-edge$/, '[text | cap | ex] [text | alphabetic]'],
  [/^touch-action$/, '[pan-x | pan-left | pan-right] || [pan-y | pan-up | pan-down] || pinch-zoom'],
  [/^scroll-snap-type$/, '[x | y | block | inline | both] [mandatory | proximity]'],
  [/^scroll-snap-align$/, '[none | start | end | center]{2,2}'],
  [/^scrollbar-color$/, '<color>{2,2}'],
  [/^scrollbar-gutter$/, 'stable && both-edges'],
  [/^view-timeline-inset$/, '[auto | <lp>]{2,2}'],
  [/^animation-range-/, '[cover | contain | entry | exit | entry-crossing | exit-crossing | scroll] <lp>'],
];

/** The longhands whose value is a list of items with commas between them. */
export const LIST_LONGHAND: RegExp =
  /^(?:(?:animation|transition|mask|scroll-timeline|view-timeline)-(?!type$|trigger$)|background-(?!color$)|-webkit-mask-position-|will-change$)/;
