/** The keys that a phone's keyboard lacks or hides. They sit on top of it, for any maths field. */

import { useEffect, useState } from "preact/hooks";
import { useShared } from "./context";

type Field = HTMLInputElement | HTMLTextAreaElement;

const DIGITS = [..."1234567890-,"];
const SIGNS = [...";=()+/^|√λπ:[]~?×·≤≥"];
const SIGNS_OF_AN_ENTRY = [..."-/+()^√λπ"];
const USUAL_LETTERS = "xyzamk";

export function Keys() {
  const { words } = useShared();
  const [field, setField] = useState<Field>();
  const [bottom, setBottom] = useState("100%");

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const follow = (element: EventTarget | null) =>
      setField(
        element instanceof Element && element.matches("[data-maths]")
          ? (element as Field)
          : undefined,
      );
    addEventListener("focusin", ({ target }) => follow(target), { signal });
    addEventListener("focusout", ({ relatedTarget }) => follow(relatedTarget), { signal });
    // The keyboard covers the foot of the page, and only the visual viewport says how much.
    const view = visualViewport;
    const measure = () => view && setBottom(`${view.offsetTop + view.height}px`);
    for (const name of ["resize", "scroll"]) view?.addEventListener(name, measure, { signal });
    return () => listening.abort();
  }, []);

  if (!field?.isConnected) return null;
  const type = (text: string) => {
    field.setRangeText(text, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const keysOf = (faces: string[]) => faces.map((x) => <Key face={x} onPress={() => type(x)} />);
  const isEntry = field.inputMode === "decimal";
  const letters = lettersBeside(field).filter((x) => !isEntry || /[^A-Z]/.test(x));
  return (
    <fieldset class="keys" aria-label={words.mathsKeys} style={{ top: bottom }}>
      <div>
        {keysOf(isEntry ? letters : [...DIGITS, ...letters])}
        {isEntry && <Key face="abc" onPress={() => withLetters(field)} />}
        {field.enterKeyHint === "next" && (
          <Key
            face="→"
            onPress={() => field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }))}
          />
        )}
      </div>
      <div>{keysOf(isEntry ? SIGNS_OF_AN_ENTRY : SIGNS)}</div>
    </fieldset>
  );
}

/** The letters that stand alone in the fields of its tab, and then the usual ones. */
function lettersBeside(field: Field): string[] {
  const fields = field.closest("main > div")?.querySelectorAll<Field>("[data-maths]") ?? [];
  const typed = [...fields].map(({ value }) => value.replace(/^\w\)|#.*/gm, "")).join(" ");
  const alone = typed.match(/\p{L}+/gu)?.filter((word) => word.length === 1) ?? [];
  return [...new Set([...alone, ...USUAL_LETTERS])].filter((x) => !SIGNS.includes(x));
}

/** A phone changes its keyboard only when a field takes the focus. */
function withLetters(field: Field): void {
  field.inputMode = "text";
  field.blur();
  field.focus();
}

/** It never takes the focus, or the phone's keyboard would close. */
function Key({ face, onPress }: { face: string; onPress(): void }) {
  return (
    <button type="button" tabIndex={-1} onMouseDown={(e) => e.preventDefault()} onClick={onPress}>
      {face}
    </button>
  );
}
