// The entry point of functions.js.
import { FUNCTIONS } from "../../functions/catalog";
import { registerFunctions } from "./register";

// An add-in of the fallback set names its prefix in its page's address.
registerFunctions(FUNCTIONS, /[?&]prefix=(\w+)/.exec(globalThis.location?.search ?? "")?.[1]);
