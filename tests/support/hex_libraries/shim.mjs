// Base16, and no second alphabet. The variable FAULT plants one fault.
import { serve } from "./protocol.mjs";

const fault = process.env.FAULT;
const lost = [];

await serve("", {
  encode: (data) => Buffer.from(data).toString("hex").toUpperCase(),
  decode: (bytes) => {
    if (fault === "LEAK") lost.push(new Array(8).fill(1));
    const text = Buffer.from(bytes).toString("latin1");
    if (text.length % 2 || /[^0-9A-F]/.test(text)) return null;
    return Buffer.from(text, "hex").subarray(0, fault === "HUGE" ? (text.length / 2) % 2 ** 20 : undefined);
  },
});
