/** What takes no room, then a relation, a space, a character given by number, any other command, and a character. */
const token =
  /(\\(?:math(?:it|bf|sf|tt|cal)|text(?:it|bf|sf|tt|up)?|(?:wide)?hat|ensuremath|underline|[hv]?phantom)\b|[$]|[{}^_]|[^ -~])|(\\mapsto |\\to |\\mid |=)|(\\;)|\\symbol\{\d+\}|(\\[a-zA-Z]+ ?|[A-Zmw@+<>])|\\?./g;

/** A space or a box whose width is given. */
const fixed = /\\(?:hspace\{|makebox\[)([\d.]+)em(?:\}|\]\[l\]\{(?:[^$]*?)\}(?=\$))/g;

/** About how wide a formula from this package is when set, in columns of half an em. It errs on the wide side. */
export function latexWidth(formula: string): number {
  let width = 0;
  const rest = formula.replace(fixed, (_, ems: string) => {
    width += 2 * Number(ems);
    return "";
  });
  for (const [, nothing, relation, space, wide] of rest.matchAll(token))
    width += nothing ? 0 : relation ? 3 : space ? 0.6 : wide ? 1.6 : 1.05;
  return width;
}
