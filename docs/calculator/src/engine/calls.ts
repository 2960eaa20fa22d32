/** The requests that `nacal.web` takes, and its replies. */

export type Language = "en" | "es";
export type Style = "clasico" | "nacal";

export interface Settings {
  lang: Language;
  style: Style;
}

/** Words, or a formula. One that is `width` digits wide breaks into its `parts` if it must. */
export type Part =
  { text: string } | { tex: string; width: number; parts?: Part[]; isMatrix?: true };

export interface Line {
  parts: Part[];
  /** In place of parts: those of each cell of each row. */
  table?: Part[][][];
  hasHeader?: boolean;
  /** There is work behind it, which is asked for by the line's place in the page. */
  unfolds?: boolean;
  /** That work, where there may be no Python to ask. */
  inner?: Page;
  /** In place of parts: a picture. */
  scene?: object;
  /** How far it is indented, in a page whose inner work is all set out. */
  depth?: number;
}

export interface Page {
  lines: Line[];
  tex: string;
}

export interface Refusal {
  error: string;
  field?: string;
  notices?: string[];
  /** The operation that would answer. */
  suggested?: string;
}

export type Cells = string[][];
export type Fields = Record<string, string>;

export interface Problem {
  op: string;
  fields: Fields;
}

export interface Preview {
  page: Page;
  cells: Cells | null;
}

/** A part of an answer as the next input, and whether it `fits` the same operation. */
export interface Reusable {
  name: string;
  text: string;
  fits: boolean;
}

export interface Solution {
  answer: Page;
  hasSteps: boolean;
  mayHaveFigure: boolean;
  parameters: string[];
  reusable: Reusable[];
  notices: string[];
  suggested: string;
}

/** What the one box holds. The seed fixes any numbers that it draws. */
export interface WholeProblem {
  text: string;
  seed: string;
}

/** The start and the end of some of a text. */
export type Span = [number, number];

/** A statement as it was understood, or what is wrong with it and where. */
export interface Statement {
  page?: Page;
  fault?: string;
  span?: Span;
}

/** A matrix that a problem names. */
export interface NamedGrid {
  name: string;
  span: Span;
  rows: string;
}

export interface Echo {
  lines: Statement[];
  notices: string[];
  /** Questions that can be added, after the `label`. */
  offers: string[];
  label: string;
  grids: NamedGrid[];
  /** The rows of its first matrix or system, if it has one. */
  matrix: string;
}

export interface Answered extends Statement {
  index: number;
  /** The start of the text, as far as it bears on this part. */
  restsOn: string;
  answer: Page;
  hasSteps: boolean;
  /** As it was typed, to be asked again for a value of its `parameters`. */
  question: string;
  parameters: string[];
  /** How a student's own work on it could begin. */
  starts: string[];
}

/** An operation on the lines numbered `target` and `source`, as the form gives it. */
export interface Operation {
  kind: "add" | "scale" | "swap";
  target: number;
  source: number;
  factor: string;
  /** What multiplies the target, when something is added to it. */
  own: string;
}

/** A step: an operation, the matrix that the student got, or both; or else the hint. */
export interface Move {
  operation?: Operation;
  cells?: Cells;
  hint?: true;
}

export interface Elimination {
  input: string;
  moves: Move[];
}

export interface Position {
  chain: Page;
  cells: Cells;
  /** The columns that a bar follows. */
  bars: number[];
  progress: string;
  isDone: boolean;
}

export interface Slip {
  page: Page;
  /** Row and column, from 1. */
  entries: [number, number][];
}

export interface Exercise {
  type: string;
  order: string;
  seed: string;
}

export interface Sheet {
  /** Each is a type and its order, as in `inversa:3`. */
  types: string[];
  /** The teacher's own, which follow those. */
  problems: string[];
  versions: string;
  seed: string;
  title: string;
}

export interface SetExercise {
  statement: Page;
  solution?: Page;
}

export type Output = { page: Page } | { text: string } | { fault: string };

export interface CellRun {
  /** The cell that the outputs belong to: the last, unless one above it failed. */
  index: number;
  outputs: Output[];
  /** It needs a library that the browser lacks. */
  lacks?: string;
}

type Call<Request, Reply> = { request: Request & Settings; reply: Reply };
type Unfolded = { path: number[] };
type OfPart = WholeProblem & { index: number };
type Solved = { sheet: Sheet; solutions: boolean };

export interface Calls {
  echo: Call<WholeProblem, Echo>;
  /** The parts end at the first that has a fault. */
  answers: Call<WholeProblem, { parts: (Answered | Statement)[]; notices: string[] }>;
  part_steps: Call<OfPart & Unfolded, Page>;
  part_figure: Call<OfPart, { scene: object | null }>;
  check_working: Call<
    OfPart & { working: string },
    { page: Page; isRight: boolean; isDone: boolean }
  >;
  as_problem: Call<Problem, { text: string }>;
  preview: Call<Problem & { name: string }, Preview>;
  open_file: Call<
    { name: string; data: string; kind: string },
    { text: string; notices: string[] }
  >;
  solve: Call<Problem, Solution>;
  steps: Call<Problem & Unfolded, Page>;
  figure: Call<Problem, { scene: object | null }>;
  position: Call<Elimination, Position>;
  check: Call<Elimination & { move: Move }, { slip: Slip | null }>;
  hint: Call<Elimination, Page>;
  exercise: Call<Exercise, { statement: Page; typing: string }>;
  mark: Call<Exercise & { answer: string }, { isRight: boolean; message: string }>;
  solution: Call<Exercise & Unfolded, Page>;
  sheet: Call<Solved & { most: number }, { versions: SetExercise[][] }>;
  sheet_file: Call<Solved & { suffix: string }, { text: string }>;
  run_cells: Call<{ sources: string[] }, CellRun>;
}
