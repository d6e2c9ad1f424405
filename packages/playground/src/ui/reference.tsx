// What there is to look up: the notation, and each machine's figure.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { MachineInfo } from "../engine/service.js";

interface SheetProps {
  readonly button: string;
  readonly title: string;
  readonly children: ComponentChildren;
}

/** A button that opens a page of reference over the playground. */
function Sheet({ button, title, children }: SheetProps): JSX.Element {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), [open]);
  const close = (): void => dialog.current?.close();
  return (
    <>
      <button class="small" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {button}
      </button>
      {open && (
        <dialog
          ref={dialog}
          aria-label={title}
          onClose={() => setOpen(false)}
          onClick={(e) => e.target === dialog.current && close()}
        >
          <div>
            <button onClick={close}>Close</button>
            <h3>{title}</h3>
            {children}
          </div>
        </dialog>
      )}
    </>
  );
}

function Rows({
  title,
  rows,
}: {
  readonly title: string;
  readonly rows: readonly (readonly [string, string])[];
}): JSX.Element {
  return (
    <>
      <h4>{title}</h4>
      <dl>
        {rows.map(([sign, meaning]) => (
          <>
            <dt>
              <code>{sign}</code>
            </dt>
            <dd>{meaning}</dd>
          </>
        ))}
      </dl>
    </>
  );
}

export function Figure({
  machine: { title, source, definitions, rules },
}: {
  readonly machine: MachineInfo;
}): JSX.Element {
  return (
    <Sheet button="Rules" title={`${title}: ${source}`}>
      <div class="figure">
        <Rows title="Grammar" rows={definitions.map(({ text, description }) => [text, description])} />
        <Rows title="Rules" rows={rules.map(({ id, text, description }) => [`${id}:  ${text}`, description])} />
      </div>
    </Sheet>
  );
}

const asWritten = [
  ["n@2", "Location or block 2, which was made for the variable n."],
  ["n²‹0›", "The value 0 with the label 2, which stands for the variable n."],
  ["⟨loop | n = 5⟩", "A function, with the variables that it has taken from around it."],
  ["(+ 1 □)", "A frame of the continuation, which waits for a value at □."],
  ["(map … (f 1) …)", "Your code at work inside a function of the library."],
  ["+3 not shown", "Steps that only serve an encoding or the library."],
  ["4 folded", "Cells that nothing can reach, or that only serve an encoding."],
] as const;

const exact = [
  ["λx.M,  M N", "A function of one argument, and a call. Several arguments are passed one at a time."],
  ["σx.M", "A function that assigns its argument to x, and goes on with M."],
  ["@2,  V²", "A location in the store, and a value with a label."],
  ["𝒟 X M", "Reads the variable X, and passes its value to M."],
  ["⟨M | x ↦ @0⟩", "A closure: code and its environment."],
  ["+‹1›", "A primitive that has some of its arguments."],
  ["[1, 2],  [a | b],  ()", "A list, a pair, and void."],
  ["†", "CESK has no term to evaluate: it is returning a value."],
  ["x̂,  dlet,  pop", "A dynamic variable, a binding of it, and the end of that binding's extent."],
  ["fmark,  p1", "A future that has not been forked, and the placeholder for one that has."],
  ["x =[2] e,  =[?]", "A recursive definition with the size of its block, or with none."],
  ["ℓ3,  alloc,  update", "A block of the heap, making a dummy block, and overwriting it."],
] as const;

const keys = [
  ["← →", "A step back or forward."],
  ["Home, End", "To the start or the end."],
  ["Space", "Plays or pauses."],
  ["W", "Switches between the program as written and the exact state."],
  ["N, P", "To the next or previous use of the chosen rule."],
  ["B", "Hides or shows the steps that only search or rearrange."],
  ["Q", "Starts or stops the quiz."],
  ["F8", "In the editor, runs to the cursor's line, as clicking its number does."],
] as const;

export function Key(): JSX.Element {
  return (
    <Sheet button="Key" title="The notation and the keys">
      <Rows title="As written" rows={asWritten} />
      <Rows title="The exact state" rows={exact} />
      <Rows title="Keys" rows={keys} />
    </Sheet>
  );
}
