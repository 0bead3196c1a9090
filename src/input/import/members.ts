import { Refusal } from "../../calculation/refusal";
import { isNumeral } from "../number";
import type { Row } from "../table";
import { nameKey } from "../text";
import { CASE_HEADERS, caseName, deadFactorIn, extremeOf, groupBy, type CaseKey } from "./cases";
import { refuseRepeatedRows } from "./floors";
import type { Load, TableKind } from "./kind";
import { FOOTING_LEVELS, STRENGTH, WALL_STRENGTH } from "./levels";
import { isTopFirst } from "./story-names";
import type { ImportTable } from "./table";

// Forces by member and combination, as the schedules take them: compression positive.

type Forces = Record<string, number>;
type Table<Key extends string> = ImportTable<Key | CaseKey>;

interface Reading {
  memberOf(row: Row): string;
  /** Where along the member, if it has several places. */
  placeOf?(row: Row): string;
  forcesOf(row: Row): Forces;
  /** The force whose largest and least values are both designed for. */
  leading: string;
}

const isSame = (a: Forces, b: Forces): boolean =>
  Object.keys(a).every((key) => Math.abs(a[key]! - b[key]!) <= 1e-9 * Math.max(1, Math.abs(a[key]!)));

/** The values in the rows Max and Min do not act together. Each leading force gets the larger size of all the others. */
function loadsOf<Key extends string>(
  table: Table<Key>,
  { memberOf, placeOf, forcesOf, leading }: Reading,
): [Row, Load][] {
  const titleOf = (row: Row): string => {
    const step = extremeOf(table, row) ? "" : table.words(row, "StepNumber");
    return [caseName(table, row), step && `#${step}`, placeOf?.(row)].filter(Boolean).join(" ");
  };
  const repeats = new Set<Row>();
  const groups = groupBy(table.rows, (row) => `${memberOf(row)}\n${titleOf(row)}`);
  const loads = [...groups.values()].flatMap((rows): [Row, Load][] => {
    const all = rows.map(forcesOf);
    const named = { Member: memberOf(rows[0]!), Combination: titleOf(rows[0]!) };
    if (all.every((forces) => isSame(forces, all[0]!))) {
      rows.slice(1).forEach((row) => repeats.add(row));
      return [[rows[0]!, { ...named, ...all[0]! }]];
    }
    table.notices.add(
      "Values under Max and Min do not act together, so each row takes the larger size of its other forces.",
    );
    const sizes = Object.keys(all[0]!).map((key) => [key, Math.max(...all.map((forces) => Math.abs(forces[key]!)))]);
    return rows.map((row, place) => [
      row,
      {
        ...named,
        Combination: `${named.Combination} ${extremeOf(table, row)}`.trim(),
        ...Object.fromEntries(sizes),
        [leading]: all[place]![leading]!,
      },
    ]);
  });
  table.leaveOut((row) => repeats.has(row) && "Min equal to its Max");
  return loads;
}

const useOf = <Key extends string>(table: Table<Key>, row: Row): string => table.uses.get(caseName(table, row))!;
const yesOrNo = (use: string): string => (use.endsWith("+E") ? "yes" : "no");

/** Never -0. */
const opposite = (value: number): number => 0 - value;

const CASE_KEYS = ["Case", "Step", "StepNumber", "Mode"] as const;
const [force, moment] = ["force", "moment"] as const;

const REACTION_HEADERS = {
  Name: ["Label", "Node", "Joint Label", "Joint", "Support", "العقدة", "گره"],
  Story: ["Story"],
  ...({ FX: ["FX", "F1"], FY: ["FY", "F2"], FZ: ["FZ", "F3"], MX: ["MX", "M1"], MY: ["MY", "M2"] } as const),
} as const;

export const REACTIONS: TableKind<keyof typeof REACTION_HEADERS | CaseKey> = {
  id: "reactions",
  title: "Support reactions (ETABS, Robot)",
  headers: { ...REACTION_HEADERS, ...CASE_HEADERS },
  required: ["Name", "Case", "FX", "FY", "FZ", "MX", "MY"],
  measures: { FX: force, FY: force, FZ: force, MX: moment, MY: moment },
  cases: FOOTING_LEVELS,
  read(table) {
    refuseRepeatedRows(table, ["Name", "Story", ...CASE_KEYS]);
    const uses = [...table.uses.values()];
    if (!uses.some((use) => use.startsWith("strength")) || !uses.some((use) => /^(service|both)/.test(use)))
      throw new Refusal(
        `${table.name}: a footing needs combinations at service and at strength level. Say which is which.`,
      );
    const isOnOneStory = groupBy(table.rows, (row) => table.words(row, "Story")).size === 1;
    // A reaction acts on the building, in global axes. The footing gets its opposite, and its length runs along X.
    const found = loadsOf(table, {
      memberOf: (row) => `${table.label(row, "Name")} ${isOnOneStory ? "" : table.words(row, "Story")}`.trim(),
      forcesOf: (row) => ({
        Pc: table.number(row, "FZ"),
        Mc1: opposite(table.number(row, "MY")),
        Mc2: table.number(row, "MX"),
        V1: opposite(table.number(row, "FX")),
        V2: opposite(table.number(row, "FY")),
      }),
      leading: "Pc",
    });
    table.notices.add(
      "Each footing's length runs along X. Only the table's own combinations are used: check that they have the earthquake in both senses.",
    );
    const loads = found.flatMap(([row, load]) => {
      const [use, D] = [useOf(table, row), deadFactorIn(caseName(table, row))];
      if (D === undefined)
        table.notices.add("Where a name does not show the factor on dead load, D is 1. Correct it on the sheet.");
      const levels = ["service", "strength"].filter((level) => use.startsWith(level) || use.startsWith("both"));
      return levels.map((Level) => ({ ...load, Level, Seismic: yesOrNo(use), D: D ?? 1 }));
    });
    return { schedule: "footings", loads };
  },
};

const PIER_HEADERS = {
  Name: ["Pier", "الجدار", "دیوار"],
  Story: ["Story"],
  Location: ["Location"],
  ...({ P: ["P"], V2: ["V2"], M3: ["M3"] } as const),
} as const;

export const PIERS: TableKind<keyof typeof PIER_HEADERS | CaseKey> = {
  id: "piers",
  title: "Pier forces (ETABS)",
  headers: { ...PIER_HEADERS, ...CASE_HEADERS },
  required: ["Name", "Story", "Case", "P", "V2", "M3"],
  measures: { P: force, V2: force, M3: moment },
  cases: WALL_STRENGTH,
  asks: ["order", "isEveryStory"],
  read(table) {
    const { isEveryStory, order } = table.settings;
    refuseRepeatedRows(table, ["Name", "Story", ...CASE_KEYS, "Location"]);
    const [pier, story] = [(row: Row) => table.label(row, "Name"), (row: Row) => table.label(row, "Story")];
    if (isEveryStory) table.notices.add("Above its base, a wall needs OmegaV of the base. Type it on the sheet.");
    else {
      const lowest = new Map(
        [...groupBy(table.rows, pier)].map(([name, rows]) => {
          const own = [...new Set(rows.map(story))];
          const isFromTop = isTopFirst(own, order, table.name);
          return [name, own.at(isFromTop ? -1 : 0)];
        }),
      );
      table.leaveOut((row) => story(row) !== lowest.get(pier(row)) && "above the pier's lowest story");
    }
    const found = loadsOf(table, {
      memberOf: (row) => (isEveryStory ? `${pier(row)} ${story(row)}` : pier(row)),
      placeOf: (row) => table.words(row, "Location"),
      // ETABS has compression negative.
      forcesOf: (row) => ({
        Pu: opposite(table.number(row, "P")),
        Mu: table.number(row, "M3"),
        Vu: table.number(row, "V2"),
      }),
      leading: "Pu",
    });
    return {
      schedule: "shearwalls",
      loads: found.map(([row, load]) => ({ ...load, Earthquake: yesOrNo(useOf(table, row)) })),
      storyOf: Object.fromEntries(found.map(([row, { Member }]) => [Member, story(row)])),
    };
  },
};

// Robot has compression positive, and a positive MY stretches the side of negative z, which is a beam's bottom.

const BAR_HEADERS = {
  Name: ["Bar", "Member", "Beam", "Beam No", "Column", "العنصر", "عضو"],
  Location: ["Node", "Point", "Section"],
  FZ: ["FZ", "Vu"],
  MY: ["MY", "Mu"],
} as const;
const BEAM_HEADERS = { ...BAR_HEADERS, MX: ["MX", "Tu"] } as const;
const COLUMN_HEADERS = { ...BAR_HEADERS, FZ: ["FZ"], MY: ["MY"], FX: ["FX"], FY: ["FY"], MZ: ["MZ"] } as const;

const FACES: Record<string, number> = { top: -1, "(ve)": -1, bottom: 1, "(+ve)": 1 };

/** A report's table gives the size of a moment, and the face that it stretches in a column of its own. */
const faceOf = ({ cells }: Row): string | undefined =>
  cells.map((cell) => (isNumeral(cell) ? "" : String(cell))).find((cell) => Object.hasOwn(FACES, nameKey(cell)));

export const BEAM_FORCES: TableKind<keyof typeof BEAM_HEADERS | CaseKey> = {
  id: "beams",
  title: "Member forces, for beams (Robot)",
  headers: { ...BEAM_HEADERS, ...CASE_HEADERS },
  required: ["Name", "FZ", "MY", "MX"],
  measures: { FZ: force, MY: moment, MX: moment },
  cases: STRENGTH,
  read(table) {
    if (table.rows.every(faceOf)) table.repeatDown("Location", "FZ", "MX");
    else refuseRepeatedRows(table, ["Name", "Location", ...CASE_KEYS]);
    table.notices.add("Only the sections in the table are designed for. Include the middle of each span.");
    const found = loadsOf(table, {
      memberOf: (row) => table.label(row, "Name"),
      placeOf: (row) => [table.words(row, "Location"), faceOf(row)].filter(Boolean).join(" "),
      forcesOf(row) {
        const [Mu, face] = [table.number(row, "MY"), faceOf(row)];
        const sense = face === undefined ? Math.sign(Mu) : FACES[nameKey(face)]!;
        return { Mu: 0 + sense * Math.abs(Mu), Vu: table.number(row, "FZ"), Tu: table.number(row, "MX") };
      },
      leading: "Mu",
    });
    return { schedule: "beams", loads: found.map(([, load]) => ({ ...load, Combination: load.Combination || "U" })) };
  },
};

export const COLUMN_FORCES: TableKind<keyof typeof COLUMN_HEADERS | CaseKey> = {
  id: "columns",
  title: "Member forces, for columns (Robot)",
  headers: { ...COLUMN_HEADERS, ...CASE_HEADERS },
  required: ["Name", "Case", "FX", "FY", "FZ", "MY", "MZ"],
  measures: { FX: force, FY: force, FZ: force, MY: moment, MZ: moment },
  cases: STRENGTH,
  read(table) {
    refuseRepeatedRows(table, ["Name", "Location", ...CASE_KEYS]);
    table.notices.add("A column's side b runs along the member's y axis, and h along its z axis.");
    const found = loadsOf(table, {
      memberOf: (row) => table.label(row, "Name"),
      placeOf: (row) => table.words(row, "Location"),
      forcesOf: (row) => ({
        ...{ Pu: table.number(row, "FX"), Mux: table.number(row, "MY"), Muy: table.number(row, "MZ") },
        ...{ Vux: table.number(row, "FY"), Vuy: table.number(row, "FZ") },
      }),
      leading: "Pu",
    });
    return { schedule: "columns", loads: found.map(([, load]) => load) };
  },
};
