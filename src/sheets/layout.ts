import { formula, type Input, type Quantity, type Step, type Table } from "../calculation";
import { isBulky, positions, type Position, type Sizes } from "../calculation/axis";
import { axesOf, partsOf } from "../calculation/expression";
import { toExpression } from "../calculation/formula";
import { unitLabel } from "../calculation/units";
import type { Translate } from "../language";
import { into } from "../language/catalogs";
import { itemsOf, stepsIn, type Block, type Item, type SheetId, type Template } from "./blocks";
import { figureLines } from "./figures";
import { band, COLUMNS, datum, words, type Line, type Remark, type Slot } from "./lines";
import { remarksOn } from "./remarks";
import { memberKeys, sizesOf, type Shape } from "./shape";
import { COLUMN_WIDTH, type Role } from "./theme";

/** A rectangle of a sheet, by the keys of its rows. */
export interface Extent {
  sheet: SheetId;
  keys: string[];
  column: number;
  columns: number;
}

type BlockOf<Kind> = Block & { kind: Kind };

const STYLE_NAMES = { functions: "add-in functions", plain: "plain formulas" };

/** The rows of a set of sheets, and where each quantity, region and code table is among them. */
export class Layout {
  readonly lines = new Map<SheetId, Line[]>();
  readonly extents = new Map<Quantity | Table | string, Extent>();
  /** Each table that has inputs, with the empty row under it. Its rows' checks are in the column after it. */
  readonly inputTables: Extent[] = [];
  /** The columns that are one spilling call each. */
  readonly spilled = new Set<Quantity>();
  readonly sizes: Sizes;
  private readonly overrides: Set<Quantity | undefined>;
  private readonly listed: Set<Quantity>;
  private readonly say: Translate;
  private sheet: SheetId = "basis";

  constructor(readonly shape: Shape) {
    const blocks = shape.model.templates.flatMap((template) => template.blocks);
    this.say = into(shape.language);
    this.sizes = sizesOf(shape);
    this.overrides = new Set(stepsIn(blocks).map((step) => step.override));
    this.listed = new Set(blocks.flatMap(itemsOf).map(({ quantity }) => quantity));
    for (const template of shape.model.templates) {
      this.sheet = template.id;
      this.lines.set(template.id, [...this.top(template), ...template.blocks.flatMap((block) => this.block(block))]);
    }
  }

  /** The step as the sheets have it: without an override that they offer no cell for. */
  onSheet(step: Step): Step {
    return step.override && !this.listed.has(step.override) ? { ...step, override: undefined } : step;
  }

  private remarks(step: Step): Remark[] {
    return remarksOn(step, this.onSheet(step).override);
  }

  private top({ id, title, remark }: Template): Line[] {
    const { model, style } = this.shape;
    const subtitle = this.say(
      `${model.code.title}  ·  forces at ${model.code.forceLevel}  ·  ${model.units} units  ·  ${STYLE_NAMES[style]}`,
    );
    const at = { column: COLUMNS.label, position: [] };
    this.place(remark, ["remark"], COLUMNS.label);
    const status: Line[] = [
      {
        key: "gate",
        slots: [
          words(COLUMNS.label, "label", this.say("Inputs")),
          { ...at, column: COLUMNS.label + 1, kind: "gate", role: "status" },
        ],
      },
      { key: "alerts", slots: [{ ...at, kind: "alerts", role: "status" }] },
    ];
    return [
      { key: "title", slots: [words(COLUMNS.label, "title", this.say(title))], height: 26 },
      { key: "subtitle", slots: [words(COLUMNS.label, "subtitle", subtitle)] },
      { key: "remark", slots: [{ ...at, kind: "input", role: "remark", input: remark, item: { quantity: remark } }] },
      ...(id === "tables" || id === "comparison" ? [] : status),
    ];
  }

  private block(block: Block): Line[] {
    switch (block.kind) {
      case "heading":
        return [
          gap(block.id),
          { key: block.id, slots: band(COLUMNS.label, COLUMNS.last, "heading", this.say(block.text)), height: 18 },
        ];
      case "text":
        return [{ key: block.id, slots: [words(COLUMNS.label, "prose", this.say(block.text))] }];
      case "rows":
        return block.items.map((item) => this.row(`${block.id}/${item.quantity.symbol}`, item));
      case "table":
        return isBulky(block) ? this.table(block).map((line) => ({ ...line, isUnprinted: true })) : this.table(block);
      case "pairs":
        return this.pairs(block).map((line) => ({ ...line, isUnprinted: true }));
      case "codeTable":
        return this.codeTable(block).map((line) => ({ ...line, isUnprinted: this.sheet !== "tables" }));
      case "figures":
        return figureLines(block, this.shape);
    }
  }

  /** Says whether this is the first place to list it. */
  private place(what: Quantity | Table | string, keys: string[], column: number, columns = 1): boolean {
    const isFirst = !this.extents.has(what);
    if (isFirst) this.extents.set(what, { sheet: this.sheet, keys, column, columns });
    return isFirst;
  }

  private valueSlot(item: Item, isHome: boolean, column: number, position: Position, isFirst: boolean): Slot {
    const { quantity } = item;
    const role: Role = item.span ? "note" : item.isVerdict ? "verdictCell" : item.isKey ? "key" : "result";
    const slot = { column, position, role, unit: quantity.unit };
    if (!isHome) return { ...slot, kind: "derived", expression: toExpression(quantity) };
    if (quantity.kind === "input") return { ...slot, kind: "input", role: "input", input: quantity, item };
    return { ...slot, kind: "step", step: quantity, item, isFirst };
  }

  private row(key: string, item: Item): Line {
    const { quantity, passes } = item;
    const isHome = this.place(quantity, [key], COLUMNS.value);
    const note = { column: COLUMNS.note, role: "note" as const, position: [] };
    const remarks = isHome && quantity.kind === "step" ? this.remarks(quantity) : [];
    const source = quantity.kind === "step" ? quantity.clause : isHome ? this.hint(quantity) : "as typed earlier";
    const verdict = passes && formula`IF(ISNUMBER(${quantity}), IF(${passes}, "OK", "FAIL"), "FAIL")`;
    const slots: Slot[] = [
      words(COLUMNS.label, "label", this.say(item.label ?? quantity.label)),
      words(COLUMNS.symbol, "symbol", quantity.symbol),
      this.valueSlot(item, isHome, COLUMNS.value, [], true),
    ];
    // A sentence runs on over the cells to its right.
    if (item.span) return { key, slots };
    slots.push(
      verdict
        ? { kind: "derived", column: COLUMNS.unit, role: "verdict", position: [], expression: verdict }
        : words(COLUMNS.unit, "unit", unitLabel(quantity.unit, this.shape.model.units)),
      words(COLUMNS.clause, "clause", this.say(source)),
    );
    if (isHome && quantity.kind === "input") slots.push({ ...note, kind: "inputCheck", items: [item] });
    if (remarks.length) slots.push({ ...note, kind: "remarks", remarks });
    return { key, slots };
  }

  private hint(input: Input): string {
    if (this.overrides.has(input)) return "optional: overrides";
    return input.fallback === undefined ? "" : `${input.fallback} if blank`;
  }

  private table({ id, axes, columns, passed }: BlockOf<"table">): Line[] {
    const all = positions(axes, this.sizes);
    const keyOf = memberKeys(this.shape, axes);
    const keys = all.map((position) => `${id}/${keyOf(position)}`);
    const columnOf = (place: number): number => COLUMNS.label + place;
    const isHome = columns.map(({ quantity }, place) => this.place(quantity, keys, columnOf(place)));
    if (!all.length) return [];
    if (passed) this.place(id, [`${id}/symbols`, ...keys], COLUMNS.label, passed);

    const own = columns.filter((_, place) => isHome[place]);
    for (const { quantity, via } of own) if (via && this.shape.style === "functions") this.spilled.add(quantity);
    const inputs = own.filter(({ quantity }) => quantity.kind === "input");
    const steps = own.flatMap(({ quantity }) => (quantity.kind === "step" ? [quantity] : []));
    // Rows that are pasted or inserted just under a table of inputs would otherwise be left out in silence.
    const under = `${id}/under`;
    if (inputs.length)
      this.inputTables.push({
        sheet: this.sheet,
        keys: [...keys, under],
        column: COLUMNS.label,
        columns: columns.length,
      });
    const remarks = [
      ...new Map(steps.flatMap((step) => this.remarks(step)).map((remark) => [remark.text, remark])).values(),
    ];
    const byRow = remarks.filter(({ when }) => when && axesOf(when).length);
    const note = { column: columnOf(columns.length), role: "note" as const };
    const rowNote = (position: Position): Slot[] => {
      // Thousands of checks would slow the workbook, and whatever reads such rows refuses a bad one.
      if (isBulky({ axes })) return [];
      if (inputs.length) return [{ ...note, position, kind: "inputCheck", items: inputs }];
      return byRow.length ? [{ ...note, position, kind: "remarks", remarks: byRow }] : [];
    };

    const label = ({ quantity, label = quantity.label }: Item): string => {
      const unit = unitLabel(quantity.unit, this.shape.model.units);
      return this.say(unit ? `${label} (${unit})` : label);
    };
    const header = (role: Role, text: (item: Item) => string): Slot[] =>
      columns.flatMap((item, place) => (item.span ? [] : [words(columnOf(place), role, text(item))]));
    const totals = columns.flatMap(({ quantity, hasTotal }, place): Slot[] =>
      hasTotal
        ? [
            {
              kind: "derived",
              column: columnOf(place),
              role: "total",
              unit: quantity.unit,
              position: [],
              expression: formula`SUM(${quantity})`,
            },
          ]
        : [],
    );
    return [
      gap(`${id}/labels`, 5),
      { key: `${id}/labels`, slots: header("header", label), height: headerHeight(columns.map(label)) },
      { key: `${id}/symbols`, slots: header("symbolHeader", ({ quantity }) => quantity.symbol) },
      ...all.map((position, row) => ({
        key: keys[row]!,
        slots: [
          ...columns.map((item, place) => this.valueSlot(item, isHome[place]!, columnOf(place), position, row === 0)),
          ...rowNote(position),
        ],
      })),
      ...(inputs.length ? [{ key: under, slots: [], height: 6 }] : []),
      ...(totals.length
        ? [{ key: `${id}/total`, slots: [words(COLUMNS.label, "total", this.say("Sum")), ...totals] }]
        : []),
      ...footer(
        id,
        steps,
        remarks.filter((remark) => !byRow.includes(remark)),
        this.say,
      ),
    ];
  }

  private pairs({ id, lists }: BlockOf<"pairs">): Line[] {
    const columnOf = (place: number): number => COLUMNS.label + 3 * place;
    const keys = Array.from(
      { length: Math.max(...lists.map(({ entries }) => entries.length)) },
      (_, row) => `${id}/${row + 1}`,
    );
    lists.forEach((list, place) => this.place(list.id, keys.slice(0, list.entries.length), columnOf(place), 2));
    const entry = (column: number, [name, value]: [string, Quantity | string]): Slot[] => {
      if (typeof value === "string") return [datum(column, "passed", name), datum(column + 1, "passed", value)];
      const expression = value.kind === "input" ? formula`IF(GIVEN(${value}), ${value}, "")` : toExpression(value);
      return [
        datum(column, "passed", name),
        { kind: "derived", column: column + 1, role: "passed", position: [], expression },
      ];
    };
    return [
      gap(id, 30),
      {
        key: `${id}/about`,
        slots: [
          words(
            COLUMNS.label,
            "prose",
            this.say("Not printed: the inputs above, in the form that Shearline's functions take."),
          ),
        ],
      },
      {
        key: `${id}/titles`,
        slots: lists.map(({ title }, place) => words(columnOf(place), "clause", this.say(title))),
      },
      ...keys.map((key, row) => ({
        key,
        slots: lists.flatMap(({ entries }, place) => (entries[row] ? entry(columnOf(place), entries[row]) : [])),
      })),
    ];
  }

  private codeTable({ id, table }: BlockOf<"codeTable">): Line[] {
    const keys = table.rows.map(([key]) => `${id}/${key}`);
    this.place(table, [`${id}/heads`, ...keys], COLUMNS.label, table.columns.length + 1);
    const cells = (role: Role, row: readonly (string | number)[]): Slot[] =>
      row.map((cell, place) =>
        datum(COLUMNS.label + place, table.columns[place - 1] === "Status" ? "note" : role, cell),
      );
    return [
      ...this.block({ kind: "heading", id, text: `${table.title}  (${table.clause})` }),
      { key: `${id}/heads`, slots: cells("header", [table.keyLabel, ...table.columns]) },
      ...table.rows.map((row, place) => ({ key: keys[place]!, slots: cells("result", row) })),
    ];
  }
}

/** In points: three lines, or as many as the longest label wraps to. */
function headerHeight(labels: string[]): number {
  const line = new RegExp(`\\S.{0,${COLUMN_WIDTH}}(?= |$)|\\S+`, "g");
  return 2 + 12 * Math.max(3, ...labels.map((label) => label.match(line)?.length ?? 0));
}

function gap(before: string, height = 9): Line {
  return { key: `${before}/gap`, slots: [], height };
}

/** Under a table: the clause of each of its steps, and the remarks that hold for all of its rows. */
function footer(id: string, steps: Step[], remarks: Remark[], say: Translate): Line[] {
  const clauses = [...new Set(steps.map(({ clause }) => clause))];
  const symbolsOf = (clause: string): string =>
    [...new Set(steps.filter((step) => step.clause === clause).map(({ symbol }) => symbol))].join(", ");
  const legend = clauses.map((clause) => `${symbolsOf(clause)}: ${say(clause)}`).join("   ·   ");
  const lines: Line[] = [];
  if (legend) lines.push({ key: `${id}/clauses`, slots: [words(COLUMNS.label, "clause", legend)] });
  if (remarks.length)
    lines.push({
      key: `${id}/remarks`,
      slots: [{ kind: "remarks", column: COLUMNS.label, role: "note", position: [], remarks }],
    });
  return [...lines, gap(`${id}/end`, 5)];
}

export function isIterative({ expression }: Step): boolean {
  return partsOf(expression).some(({ kind }) => kind === "method");
}
