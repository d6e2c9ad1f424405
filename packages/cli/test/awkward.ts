import { quoteText } from "@lamstep/terms/internal";

/** Texts that mean something to HTML, XML, DOT, TeX or a terminal, or that a font may lack. */
export const awkward = [
  "</script><script>alert(1)</script>",
  "<!--",
  "]]>",
  `"'\`!\`--`,
  "&amp;&",
  "\\input{nowhere}\\N\\",
  "%_$#~",
  "^^5cinput^^M",
  "}{",
  "a\n\nb\r\t",
  "\x1b[2J\x1b[36m\x07\x9b\x00\x01\x02\x7f",
  "\u202eabc\u2028\uffff",
  "été-naïve-ß-ά-Ж-中文-😀",
  "__proto__",
];

/** Programs that have a text in each place where a program can, with a machine that takes each. */
function programsWith(text: string): { machine: string; source: string }[] {
  const [name, string] = [quoteText(text, "`"), quoteText(text, '"')];
  return [
    { machine: "cesk", source: `(λ${name}.cons ${name} '${name}) ${string}` },
    { machine: "cesk", source: `letrec ${name} = add1 ${name} in ${name}` },
    { machine: "shallow", source: `dlet ^${name} = ${string} in car ^${name}` },
    { machine: "deep", source: `dlet ^${name} = 1 in ^${name}` },
    { machine: "db-dc", source: `dlet ^${name} = 1 in reset ${name} in shift ${name} as k in ^${name}` },
    { machine: "db-dc", source: `^${name}` },
    { machine: "dc", source: `shift ${name} as k in 1` },
    { machine: "lambda-rec", source: `rec ${name} =[1] {${name} = '${name}} in ${name}` },
    { machine: "lambda-a", source: `{a = 1}.${name}` },
  ];
}

/** Each of those programs in a file that has the text in its name too. */
export const filesWith = (text: string): { machine: string; file: string; files: Record<string, string> }[] =>
  programsWith(text).map(({ machine, source }, i) => {
    const file = `${i}${text}.lam`;
    return { machine, file, files: { [file]: source } };
  });
