// `#lang` and `#!`, which say whose Scheme a file is in.
import type { Origin } from "@lamstep/terms";
import { matchAt, outside, type Host } from "../lexical.js";
import type { Warn } from "../warnings.js";

/** How a file asks to be read. The reader changes this as it meets directives. */
export interface Dialect {
  host?: Host;
  /** True in a module of `racket` or one of its relatives, which has no redefinition and no unbound name. */
  isRacketModule?: boolean;
  foldsCase?: boolean;
}

const racketLanguages = /^(racket|scheme)(\/(base|gui))?$|^mzscheme$/;
const schemeLanguages = /^(r5rs|r6rs|r7rs|sicp|eopl|racket\/load|planet +neil\/sicp\S*)$/;

function language(name: string, origin: Origin, dialect: Dialect, warn: Warn): void {
  dialect.host = "racket";
  dialect.isRacketModule = racketLanguages.test(name);
  dialect.foldsCase = name === "r5rs";
  if (!dialect.isRacketModule && !schemeLanguages.test(name))
    warn(`#lang ${name} is not a language that lamstep knows, so the file is read as plain Scheme`, origin);
}

/** Obeys the directive at `origin`, and gives where it ends. Undefined if there is none there. */
export function readDirective(origin: Origin, isNested: boolean, dialect: Dialect, warn: Warn): number | undefined {
  const { text } = origin.source;
  const at = (pattern: RegExp): string | undefined => matchAt(pattern, text, origin.offset);
  const lang = at(/#lang\b[ \t]*(?:(?:planet|at-exp|s-exp|reader)[ \t]+)?(?:"[^"\n]*"|[^\s()[\];]*)/y);
  if (lang !== undefined) {
    language(lang.slice(5).trim(), origin, dialect, warn);
    return origin.offset + lang.length;
  }
  // A script's header is one line, or in Guile all that comes before !#.
  const line = at(/#!(?:[ /][^\n]*|(?=\n))/y);
  if (line !== undefined) {
    const close = /(?:^|\s)!#(?=\s|$)/g;
    close.lastIndex = origin.offset;
    const isBlock = close.test(text);
    if (isBlock || line.includes("guile")) dialect.host = "guile";
    else if (line.includes("racket")) dialect.host = "racket";
    return isBlock ? close.lastIndex : origin.offset + line.length;
  }
  const directive = at(/#![^\s()[\];]+/y);
  if (directive === undefined) return undefined;
  const word = directive.slice(2);
  if (word === "fold-case" || word === "no-fold-case") dialect.foldsCase = word === "fold-case";
  else if (racketLanguages.test(word)) language(word, origin, dialect, warn);
  else if (isNested || /^(eof|default|optional|rest|key|void|unspecific|nil)$/.test(word))
    throw outside(directive, origin);
  else if (word !== "r6rs" && word !== "r7rs")
    warn(`${directive} is not a directive that lamstep knows, and is skipped`, origin);
  return origin.offset + directive.length;
}
