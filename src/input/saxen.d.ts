// The package has no types. These are for the part of it that is used.
declare module "saxen" {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      event: "openTag",
      handler: (tag: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): this;
    on(event: "closeTag", handler: (tag: string) => void): this;
    on(event: "text", handler: (text: string, decode: Decode) => void): this;
    write(xml: string): this;
  }
}
