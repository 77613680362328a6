// Exported JavaScript against stdlib, on inputs uniform on [−4, 4]. See main.py.
import peer from "@stdlib/math-base-special-erf";
import { erf } from "./gauss.mjs";

let seed = 1;
const x = Float64Array.from({ length: 1 << 13 }, () => ((seed = (seed * 48271) % 2147483647) / 2 ** 28) - 4);
const y = [x.slice(), x.slice()];

// Each side has its own loop, so that the engine can inline the call.
const sides = [
  (input, output) => { for (let i = 0; i < input.length; i++) output[i] = erf(input[i]); },
  (input, output) => { for (let i = 0; i < input.length; i++) output[i] = peer(input[i]); },
];
const least = [Infinity, Infinity];
for (let turn = 0; turn < 3000; turn++) {
  sides.forEach((side, j) => {
    const start = process.hrtime.bigint();
    side(x, y[j]);
    least[j] = Math.min(least[j], Number(process.hrtime.bigint() - start) / x.length);
  });
}
console.log(least.join(" "), String(y[0].reduce((most, v, i) => Math.max(most, Math.abs(v - y[1][i])), 0)));
