// A file packed into the fragment of an address, which a browser does not send to the server.
import { deflateSync, inflateSync } from "fflate";

export interface Parcel {
  name: string;
  bytes: Uint8Array;
}

/** Anybody can make a link to the page that unpacks, so it offers no program. */
const PACKED = /^([\w-]+\.(?:html|xlsx|csv|json|txt))\/(\d{1,8})\/([\w-]+)\/end$/;

/** "name/length/data/end". The end shows that the address was not cut short. */
export function pack({ name, bytes }: Parcel): string {
  const binary = Array.from(deflateSync(bytes, { level: 9 }), (byte) => String.fromCharCode(byte)).join("");
  const data = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${name}/${bytes.length}/${data}/end`;
}

/** Nothing, unless the text is a whole parcel. */
export function unpack(text: string): Parcel | undefined {
  const [, name, length, data] = PACKED.exec(text) ?? [];
  if (!name || !data) return undefined;
  try {
    const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const bytes = inflateSync(packed, { out: new Uint8Array(Number(length) + 1) });
    return bytes.length === Number(length) ? { name, bytes } : undefined;
  } catch {
    return undefined;
  }
}
