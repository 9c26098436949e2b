# Where the keys of operations.yaml stand, row by row.
functions:
  - label: Common functions
    columns: "7"
    order: [square, sqrt, cbrt, power, root, invert, percent,
            sin, cos, tan, ln, log, pi, answer]
  - label: More functions
    columns: "6"
    order: [asin, acos, atan, exp, pow10, blog,
            sec, csc, cot, factorial, abs, round]
  - label: Constants and comparisons
    columns: "6"
    order: [e, tau, phi, c, g, degree,
            eq, lt, gt, leq, geq, mod]

rpn: [undo, redo, rolldown, rollup, clear,
      swap, dup, drop,
      "7", "8", "9", divide, backspace,
      "4", "5", "6", multiply, exponent,
      "1", "2", "3", subtract, enter,
      "0", point, chs, add]

scientific: [memory-clear, memory-recall, memory-add, memory-subtract, memory-store,
             undo, redo, open, close, ac,
             "7", "8", "9", divide, backspace,
             "4", "5", "6", multiply, exponent,
             "1", "2", "3", subtract, equals,
             "0", point, chs, add]

wide: [swap, drop]
