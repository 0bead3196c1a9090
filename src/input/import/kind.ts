import type { Units } from "../../calculation/units";
import type { Direction } from "../../mechanics/torsion";
import type { Headers } from "../header";
import type { DecimalMark } from "../number";
import type { Measure } from "../stated-units";
import type { Wall } from "../walls";
import type { CaseRule } from "./cases";
import type { Story } from "./stories";
import type { ImportTable } from "./table";

export const ORDERS = ["top-first", "bottom-first"] as const;
export type Order = (typeof ORDERS)[number];

/** What the user says in place of what the reader would find. */
export interface Corrections {
  kind?: string;
  /** By column, its place from 0, or -1 to leave it out. */
  places?: Record<string, number>;
  units?: Record<string, string>;
  /** By load case, one of its kind's uses. */
  uses?: Record<string, string>;
  order?: Order;
  decimalMark?: DecimalMark;
  /** For piers: not only the lowest story of each. */
  isEveryStory?: boolean;
}

export interface Settings extends Corrections {
  system: Units;
}

type ByDirection<Name extends string> = `${Name}${Direction}`;

/** `drift` is at the mass center, and `ratio` is the largest drift in the plan over the story's height. */
export type StoryField =
  "weight" | ByDirection<"mass" | "width" | "offset" | "shear" | "frames" | "displacement" | "drift" | "ratio">;

export type Floor = { name: string } & Partial<Record<StoryField, number>>;

/** A row of a schedule's loads, by the symbols of its columns. */
export type Load = { Member: string; Combination: string } & Record<string, string | number>;

export interface Mode {
  period: number;
  /** Its own share of the mass. */
  shares: Record<Direction, number>;
}

/** A table in the sheets' units and signs. */
export type Imported =
  | { stories: Story[] }
  | { walls: Wall[] }
  | { floors: Floor[] }
  | { modes: Mode[] }
  | {
      schedule: "shearwalls" | "footings" | "beams" | "columns";
      loads: Load[];
      storyOf?: Record<string, string>;
      /** Whether `ONE_SIDED` holds. */
      isPartial?: boolean;
    };

export const ONE_SIDED = "WARNING: the imported combinations do not push both ways along both X and Y.";

export interface TableKind<Key extends string = string> {
  /** For the command line. It must not change. */
  id: string;
  title: string;
  headers: Headers<Key>;
  required: Key[];
  /** A table is of this kind only with one column of each of these lists as well. */
  oneOf?: Key[][];
  measures: Partial<Record<Key, Measure>>;
  /** Whether a column that states no unit is in the sheets' units. A program's table never is. */
  isPlain?: boolean;
  cases?: CaseRule;
  /** The corrections that it takes, besides those of columns and cases. */
  asks?: ("order" | "isEveryStory")[];
  read(table: ImportTable<Key>): Imported;
}
