import { classes } from "./office-api";
import { Book, OfficeError } from "./office-book";

/** How office.js finds an object, and what it does with one. */
const PATH = { workbook: 1, service: 2, method: 3, property: 4, index: 5 };
const ACTION = { find: 1, load: 2, call: 3, set: 4, trace: 5 };

interface Call {
  Id: number;
  Name: string;
  /** Where an argument is an object, the second list has its path's id in the same place. */
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: unknown[] };
}

interface Request {
  Actions: (Call & { ActionType: number; ObjectPathId: number; QueryInfo?: { Select?: string[] } })[];
  ObjectPaths: Record<number, Call & { ObjectPathType: number; ParentObjectPathId: number }>;
}

interface Found {
  type: string;
  target: unknown;
}

const lower = (name: string) => (name === "Gridlines" ? "showGridlines" : name[0]!.toLowerCase() + name.slice(1));
const upper = (name: string) => name[0]!.toUpperCase() + name.slice(1);

/** Answers the requests of the real office.js from the stand-in's workbook. */
export class Wire {
  readonly book = new Book();
  /** The calls that are not about the workbook's contents, such as the results of custom functions. */
  readonly otherCalls: { name: string; args: unknown[] }[] = [];
  /** The size of each request, in bytes. */
  readonly sizes: number[] = [];

  private readonly classes = classes(this.book);
  /** By id, the objects that a later request may ask for again. */
  private readonly known = new Map<unknown, Found>();

  answer(body: string): string {
    this.sizes.push(Buffer.byteLength(body));
    const { Actions, ObjectPaths }: Request = JSON.parse(body);
    const found = new Map<number, Found>();

    const withObjects = (value: unknown, ids?: unknown): unknown => {
      if (typeof ids === "number" && ids) return find(ids).target;
      if (Array.isArray(value)) return value.map((item, place) => withObjects(item, (ids as unknown[])?.[place]));
      if (typeof value !== "object" || value === null) return value;
      if ("_ObjectPathId" in value) return find(value._ObjectPathId as number).target;
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withObjects(item)]));
    };
    const argumentsOf = ({ ArgumentInfo }: Call) =>
      withObjects(ArgumentInfo?.Arguments ?? [], ArgumentInfo?.ReferencedObjectPathIds) as unknown[];

    const follow = (path: Request["ObjectPaths"][number]): Found => {
      if (path.ObjectPathType === PATH.workbook) return { type: "Workbook", target: this.book };
      if (path.ObjectPathType === PATH.service) return { type: "Service", target: {} };
      const [parent, args] = [find(path.ParentObjectPathId), argumentsOf(path)];
      if (path.ObjectPathType === PATH.property) return this.child(parent, lower(path.Name));
      if (path.ObjectPathType === PATH.index) return this.known.get(args[0]) ?? this.call(parent, "getItem", args);
      if (path.Name === "GetItemAt") return this.items(parent)[args[0] as number]!;
      return this.call(parent, lower(path.Name), args);
    };
    const find = (id: number): Found => found.get(id) ?? found.set(id, follow(ObjectPaths[id]!)).get(id)!;

    const perform = (action: Request["Actions"][number]): unknown => {
      const object = find(action.ObjectPathId);
      if (action.ActionType === ACTION.find || action.ActionType === ACTION.load)
        return this.describe(object, action.QueryInfo?.Select ?? []);
      const [name, args] = [lower(action.Name), argumentsOf(action)];
      if (action.ActionType === ACTION.set)
        this.classes[object.type]!.write![name]!(object.target as never, args[0] as never);
      else if (object.type === "Service" || name.startsWith("_")) this.otherCalls.push({ name, args });
      else this.call(object, name, args);
      return null;
    };

    const answer = { Results: [] as unknown[], TraceIds: [] as number[] };
    for (const [index, action] of Actions.entries()) {
      try {
        if (action.ActionType === ACTION.trace) answer.TraceIds.push(action.Id);
        else answer.Results.push({ ActionId: action.Id, Value: perform(action) });
      } catch (error) {
        if (!(error instanceof OfficeError)) throw error;
        return JSON.stringify({ ...answer, Error: { Code: error.code, Message: error.message, ActionIndex: index } });
      }
    }
    return JSON.stringify(answer);
  }

  private child({ type, target }: Found, name: string): Found {
    const [childType, find] = this.classes[type]!.children![name]!;
    return { type: childType, target: find(target as never) };
  }

  private call({ type, target }: Found, name: string, args: unknown[]): Found {
    const method = this.classes[type]!.methods?.[name];
    if (!method) throw new TypeError(`The stand-in has no ${type}.${name}.`);
    return { type: method[0] ?? "", target: method[1](target as never, ...(args as never[])) };
  }

  private items({ type, target }: Found): Found[] {
    const [itemType, list] = this.classes[type]!.items!;
    return list(target as never).map((item) => ({ type: itemType, target: item }));
  }

  /** The loaded properties, and the id of an object that has one in Excel. */
  private describe(object: Found, properties: string[]): unknown {
    if (object.target === null) return null;
    const { items, read } = this.classes[object.type] ?? {};
    if (items)
      return properties.length ? { _Items: this.items(object).map((item) => this.describe(item, properties)) } : {};
    const values = properties.map((property) => {
      const [name = "", rest] = property.split("/");
      const value = rest ? this.describe(this.child(object, name), [rest]) : read![name]!(object.target as never);
      return [upper(name), value];
    });
    if (["Worksheet", "Name", "Chart"].includes(object.type)) {
      const id = `{${this.known.size}}`;
      this.known.set(id, object);
      values.push(["Id", id]);
    }
    return Object.fromEntries(values);
  }
}
