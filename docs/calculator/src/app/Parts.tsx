/** Each part of a whole problem: its answer, its figure, its steps, and a check of one's own. */

import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Answered, WholeProblem } from "../engine/calls";
import { PageView, Unfolding } from "../parts/PageView";
import { fill } from "../parts/words";
import { AnswerFigure, Values } from "./Answer";
import { useCall, useShared } from "./context";
import { Button, CopyButton, StyleSwitch, submitting } from "./controls";
import { Lines } from "./Lines";
import { Alert, Notices, Waiting } from "./Waiting";
import { Steps } from "./Work";

interface Props {
  problem: WholeProblem;
  /** A new one brings that part into sight, once it is answered. */
  request: { show?: "first" | "last" };
  isExample: boolean;
  isCurrent: boolean;
  isActive: boolean;
  link: string;
  onAdd(question: string): void;
  /** What else can be asked. */
  children: ComponentChildren;
}

export function Parts(props: Props) {
  const { problem, request, isCurrent, isActive } = props;
  const { words } = useShared();
  const box = useRef<HTMLDivElement>(null);
  const outcome = useCall("answers", problem);
  const parts = outcome.last?.parts ?? [];
  const last = parts.findLast((part) => "answer" in part);

  useEffect(() => {
    if (outcome.error) outcome.retry();
  }, [request]);
  const shown = useRef<object>(null);
  useEffect(() => {
    if (outcome.isPending || shown.current === request || !request.show) return;
    shown.current = request;
    const cards = [...(box.current?.querySelectorAll(":scope > .part, :scope > .message") ?? [])];
    const fault = cards.find((card) => card.matches(".wrong"));
    if (fault) fault.scrollIntoView({ block: "nearest" });
    else cards.at(request.show === "last" ? -1 : 0)?.scrollIntoView({ block: "start" });
  }, [request, outcome.isPending]);

  return (
    <div class={isCurrent && !outcome.isPending ? "results" : "results outdated"} ref={box}>
      <Waiting outcome={outcome} />
      {last && (
        <header>
          <h2>{props.isExample ? words.example : words.solution}</h2>
          <StyleSwitch />
        </header>
      )}
      {outcome.reply && !parts.length && <p class="message">{words.nothingAsked}</p>}
      {parts.map((part) =>
        "answer" in part ? (
          <Part
            key={`${part.index} ${part.restsOn}`}
            part={part}
            problem={problem}
            isLast={part === last && isActive && !outcome.isPending}
            onAdd={props.onAdd}
          />
        ) : (
          <Alert>{part.fault ?? ""}</Alert>
        ),
      )}
      {last && (
        <section class="card further">
          <Notices notices={outcome.reply?.notices} />
          {props.children}
          <footer>
            <CopyButton icon="link" text={props.link}>
              {words.copyLink}
            </CopyButton>
            <Button icon="print" onClick={() => print()}>
              {words.print}
            </Button>
          </footer>
        </section>
      )}
      <p class="spoken" role="status">
        {last && request.show && words.solution}
      </p>
    </div>
  );
}

interface PartProps {
  part: Answered;
  problem: WholeProblem;
  isLast: boolean;
  onAdd(question: string): void;
}

function Part({ part, problem, isLast, onAdd }: PartProps) {
  const { words } = useShared();
  const { index, question } = part;
  // Lines that are added later change nothing in it, so its steps are not asked for again.
  const [request] = useState({ ...problem, index });
  return (
    <section class="card part">
      {part.page && <PageView page={part.page} />}
      <div class="part-answer" id={isLast ? "answer" : undefined} data-tex={part.answer.tex}>
        <PageView page={part.answer} />
      </div>
      <Values
        letters={part.parameters}
        onSet={(values) => values && onAdd(fill(words.forValues, { question, values }))}
      />
      <AnswerFigure action="part_figure" request={request} />
      {part.hasSteps && (
        <details class="steps" id={isLast ? "steps" : undefined} open>
          <summary>{words.steps}</summary>
          <Steps action="part_steps" request={request} />
        </details>
      )}
      {!question.includes("?") && (
        <div class="working-check">
          <Unfolding label={words.checkWorking}>
            <OwnWorking request={request} starts={part.starts} />
          </Unfolding>
        </div>
      )}
    </section>
  );
}

/** Working that is true but stops short of the answer is neither green nor red. */
const colourOf = ({ isRight, isDone }: { isRight: boolean; isDone: boolean }) =>
  isDone ? "right" : isRight ? "" : "wrong";

function OwnWorking(props: { request: WholeProblem & { index: number }; starts: string[] }) {
  const { words } = useShared();
  const [working, setWorking] = useState("");
  const [handedIn, handIn] = useState<string>();
  const verdict = useCall(
    "check_working",
    handedIn === working ? { ...props.request, working } : null,
  );
  const check = () => {
    handIn(working);
    if (verdict.error) verdict.retry();
  };
  return (
    <form onSubmit={submitting(check)}>
      <Lines label={words.yourWorking} text={working} starts={props.starts} onChange={setWorking} />
      <p class="help">{words.aboutWorking}</p>
      <Waiting outcome={verdict} />
      <div role="status">
        {verdict.reply && (
          <div class={`message ${colourOf(verdict.reply)}`}>
            <PageView page={verdict.reply.page} />
          </div>
        )}
      </div>
      <div class="buttons">
        <button type="submit" class="primary">
          {words.check}
        </button>
      </div>
    </form>
  );
}
