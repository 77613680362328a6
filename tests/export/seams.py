"""Finds the inputs at which exported C changes its formula, by tracing its decisions."""

import re

import numpy as np
from accuracy import inputs
from headers import UNFUSED, build_probe

NEIGHBOURS = np.arange(-3, 4)


def tracing(text, kind, name, functions, helpers):
    """The header with functions trace_F, which return a hash of what those helpers decided."""
    exponent = f"{name}_bits(a * ({kind})(256.0 / 181)) >> {23 if kind == 'float' else 52}"
    decisions = {"select": "c", "clamp": f"{name}_size(x) < {name}_bits(most)", "whole": "a",
                 "exponent": exponent}
    for helper in helpers:
        text = re.sub(rf"({kind} {name}_{helper}\([^)]*\) \{{)",
                      rf"\1 trace = 31 * trace + (unsigned)({decisions[helper]});", text)
    for f in functions:
        text += (f"static {kind} trace_{f}({kind} x) {{ trace = 0; {name}_{f}(x); "
                 f"return ({kind})(trace % 1000003); }}\n"
                 f"#define trace_{f}_array {name}_{f}_array\n")
    return "#pragma once\nstatic unsigned trace;\n" + text


def bisected(probe, function, t, most):
    """Between neighbours of t with different traces, the numbers around a change."""
    traces, bits = probe(t)["trace"][function], t.view(f"i{t.itemsize}")
    changes = np.flatnonzero((np.diff(traces) != 0) & ~np.diff(np.signbit(t)))
    changes = np.random.default_rng(7).permutation(changes)[:most]
    low, high = bits[changes], bits[changes + 1]
    while np.any(np.abs(high - low) > 1):
        middle = low + (high - low) // 2
        is_same = probe(middle.view(t.dtype))["trace"][function] == traces[changes]
        low, high = np.where(is_same, middle, low), np.where(is_same, high, middle)
    near = np.add.outer(low, NEIGHBOURS.astype(low.dtype)).ravel().view(t.dtype)
    return near[np.isfinite(near)]


def near_seams(folder, text, kind, name, functions, most=30):
    """For each function, the neighbours of the thresholds of its selections, and of at most `most`
    places where a whole part or an exponent changes."""
    t, found = inputs(kind, 800)[:-1], {function: [] for function in functions}
    for helpers, count in (["select", "clamp"], None), (["whole", "exponent"], most):
        probe = build_probe(folder, tracing(text, kind, name, functions, helpers), kind, ["trace"],
                            ["gcc", *UNFUSED], functions)
        for function in functions:
            found[function].append(bisected(probe, function, t, count))
    return {function: np.concatenate(parts) for function, parts in found.items()}
