# Written from Operations.java by KeypadsTest, with -Dgolden.update.
"0": {symbol: "0", name: "0", label: "0", tone: number, hotkey: "0", letterless: "0"}
"1": {symbol: "1", name: "1", label: "1", tone: number, hotkey: "1", letterless: "1"}
"2": {symbol: "2", name: "2", label: "2", tone: number, hotkey: "2", letterless: "2"}
"3": {symbol: "3", name: "3", label: "3", tone: number, hotkey: "3", letterless: "3"}
"4": {symbol: "4", name: "4", label: "4", tone: number, hotkey: "4", letterless: "4"}
"5": {symbol: "5", name: "5", label: "5", tone: number, hotkey: "5", letterless: "5"}
"6": {symbol: "6", name: "6", label: "6", tone: number, hotkey: "6", letterless: "6"}
"7": {symbol: "7", name: "7", label: "7", tone: number, hotkey: "7", letterless: "7"}
"8": {symbol: "8", name: "8", label: "8", tone: number, hotkey: "8", letterless: "8"}
"9": {symbol: "9", name: "9", label: "9", tone: number, hotkey: "9", letterless: "9"}
"point": {symbol: ".", name: "Decimal point", label: ". Decimal point", tone: number, hotkey: "., ,", letterless: "., ,"}
"exponent": {symbol: "Exp", name: "Exponent", label: "Exp Exponent", tone: number, hotkey: "e", letterless: ""}
"chs": {symbol: "±", name: "Change sign", label: "± Change sign", tone: number, hotkey: "n", letterless: ""}
"enter": {symbol: "Enter", name: "Enter", label: "Enter", tone: enter, hotkey: "Enter", letterless: "Enter"}
"equals": {symbol: "=", name: "Equals", label: "= Equals", tone: enter, hotkey: "Enter, =", letterless: "Enter, ="}
"add": {symbol: "+", name: "Add", label: "+ Add", tone: operation, hotkey: "+", letterless: "+"}
"subtract": {symbol: "−", name: "Subtract", label: "− Subtract", tone: operation, hotkey: "-", letterless: "-"}
"multiply": {symbol: "×", name: "Multiply", label: "× Multiply", tone: operation, hotkey: "*", letterless: "*"}
"divide": {symbol: "÷", name: "Divide", label: "÷ Divide", tone: operation, hotkey: "/", letterless: "/"}
"power": {symbol: "yˣ", name: "Power", label: "yˣ Power", tone: function, hotkey: "^", letterless: "^"}
"mod": {symbol: "mod", name: "Modulo", label: "mod Modulo", tone: function, hotkey: "m", letterless: ""}
"sqrt": {symbol: "√", name: "Square root", label: "√ Square root", tone: function, hotkey: "r", letterless: ""}
"cbrt": {symbol: "∛", name: "Cube root", label: "∛ Cube root", tone: function, hotkey: "", letterless: ""}
"root": {symbol: "ˣ√y", name: "Root", label: "ˣ√y Root", tone: function, hotkey: "", letterless: ""}
"square": {symbol: "x²", name: "Square", label: "x² Square", tone: function, hotkey: "q", letterless: ""}
"invert": {symbol: "1/x", name: "Reciprocal", label: "1/x Reciprocal", tone: function, hotkey: "i", letterless: ""}
"abs": {symbol: "|x|", name: "Absolute value", label: "|x| Absolute value", tone: function, hotkey: "a", letterless: ""}
"round": {symbol: "round", name: "Round", label: "round Round", tone: function, hotkey: "", letterless: ""}
"percent": {symbol: "%", name: "Percent", label: "% Percent", tone: function, hotkey: "%", letterless: "%"}
"factorial": {symbol: "x!", name: "Factorial", label: "x! Factorial", tone: function, hotkey: "!", letterless: "!"}
"exp": {symbol: "eˣ", name: "Power of e", label: "eˣ Power of e", tone: function, hotkey: "x", letterless: ""}
"pow10": {symbol: "10ˣ", name: "Power of ten", label: "10ˣ Power of ten", tone: function, hotkey: "", letterless: ""}
"ln": {symbol: "ln", name: "Natural logarithm", label: "ln Natural logarithm", tone: function, hotkey: "l", letterless: ""}
"log": {symbol: "log", name: "Logarithm to base 10", label: "log Logarithm to base 10", tone: function, hotkey: "g", letterless: ""}
"blog": {symbol: "logₓ", name: "Logarithm to a base", label: "logₓ Logarithm to a base", tone: function, hotkey: "b", letterless: ""}
"sin": {symbol: "sin", name: "Sine", label: "sin Sine", tone: function, hotkey: "j", letterless: ""}
"cos": {symbol: "cos", name: "Cosine", label: "cos Cosine", tone: function, hotkey: "c", letterless: ""}
"tan": {symbol: "tan", name: "Tangent", label: "tan Tangent", tone: function, hotkey: "t", letterless: ""}
"sec": {symbol: "sec", name: "Secant", label: "sec Secant", tone: function, hotkey: "", letterless: ""}
"csc": {symbol: "csc", name: "Cosecant", label: "csc Cosecant", tone: function, hotkey: "", letterless: ""}
"cot": {symbol: "cot", name: "Cotangent", label: "cot Cotangent", tone: function, hotkey: "", letterless: ""}
"asin": {symbol: "sin⁻¹", name: "Arcsine", label: "sin⁻¹ Arcsine", tone: function, hotkey: "", letterless: ""}
"acos": {symbol: "cos⁻¹", name: "Arccosine", label: "cos⁻¹ Arccosine", tone: function, hotkey: "", letterless: ""}
"atan": {symbol: "tan⁻¹", name: "Arctangent", label: "tan⁻¹ Arctangent", tone: function, hotkey: "", letterless: ""}
"degree": {symbol: "°", name: "Angle in degrees", label: "° Angle in degrees", tone: function, hotkey: "", letterless: ""}
"degrees": {symbol: "Deg", name: "Use degrees", label: "Deg Use degrees", tone: function, hotkey: "", letterless: ""}
"radians": {symbol: "Rad", name: "Use radians", label: "Rad Use radians", tone: function, hotkey: "", letterless: ""}
"eq": {symbol: "=?", name: "Equal to", label: "=? Equal to", tone: function, hotkey: "", letterless: ""}
"gt": {symbol: ">", name: "Greater than", label: "> Greater than", tone: function, hotkey: ">", letterless: ">"}
"lt": {symbol: "<", name: "Less than", label: "< Less than", tone: function, hotkey: "<", letterless: "<"}
"geq": {symbol: "≥", name: "At least", label: "≥ At least", tone: function, hotkey: "", letterless: ""}
"leq": {symbol: "≤", name: "At most", label: "≤ At most", tone: function, hotkey: "", letterless: ""}
"pi": {symbol: "π", name: "Pi", label: "π Pi", tone: function, hotkey: "p", letterless: ""}
"e": {symbol: "e", name: "Euler's number", label: "e Euler's number", tone: function, hotkey: "", letterless: ""}
"tau": {symbol: "τ", name: "Tau", label: "τ Tau", tone: function, hotkey: "", letterless: ""}
"phi": {symbol: "φ", name: "Golden ratio", label: "φ Golden ratio", tone: function, hotkey: "", letterless: ""}
"c": {symbol: "c", name: "Speed of light", label: "c Speed of light", tone: function, hotkey: "", letterless: ""}
"g": {symbol: "G", name: "Gravitational constant", label: "G Gravitational constant", tone: function, hotkey: "", letterless: ""}
"answer": {symbol: "Ans", name: "Previous answer", label: "Ans Previous answer", tone: function, hotkey: "@", letterless: "@"}
"drop": {symbol: "Drop", name: "Drop", label: "Drop", tone: function, hotkey: "d, Delete", letterless: "Delete"}
"swap": {symbol: "Swap", name: "Swap", label: "Swap", tone: function, hotkey: "s", letterless: ""}
"dup": {symbol: "Dup", name: "Duplicate", label: "Dup Duplicate", tone: function, hotkey: "", letterless: ""}
"rollup": {symbol: "R↑", name: "Roll up", label: "R↑ Roll up", tone: function, hotkey: "]", letterless: "]"}
"rolldown": {symbol: "R↓", name: "Roll down", label: "R↓ Roll down", tone: function, hotkey: "[", letterless: "["}
"clear": {symbol: "Clear", name: "Clear the stack", label: "Clear the stack", tone: function, hotkey: "", letterless: ""}
"store": {symbol: "Store", name: "Store", label: "Store", tone: function, hotkey: "", letterless: ""}
"invstore": {symbol: "Store⁻¹", name: "Store, name first", label: "Store⁻¹ Store, name first", tone: function, hotkey: "", letterless: ""}
"recall": {symbol: "Recall", name: "Recall", label: "Recall", tone: function, hotkey: "", letterless: ""}
"purge": {symbol: "Purge", name: "Purge", label: "Purge", tone: function, hotkey: "", letterless: ""}
"open": {symbol: "(", name: "Open bracket", label: "( Open bracket", tone: function, hotkey: "(", letterless: "("}
"close": {symbol: ")", name: "Close bracket", label: ") Close bracket", tone: function, hotkey: ")", letterless: ")"}
"memory-store": {symbol: "MS", name: "Store in memory", label: "MS Store in memory", tone: function, hotkey: "", letterless: ""}
"memory-add": {symbol: "M+", name: "Add to memory", label: "M+ Add to memory", tone: function, hotkey: "", letterless: ""}
"memory-subtract": {symbol: "M−", name: "Subtract from memory", label: "M− Subtract from memory", tone: function, hotkey: "", letterless: ""}
"memory-recall": {symbol: "MR", name: "Recall memory", label: "MR Recall memory", tone: function, hotkey: "", letterless: ""}
"memory-clear": {symbol: "MC", name: "Clear memory", label: "MC Clear memory", tone: function, hotkey: "", letterless: ""}
"backspace": {symbol: "⌫", name: "Backspace", label: "⌫ Backspace", tone: function, hotkey: "Backspace", letterless: "Backspace"}
"undo": {symbol: "Undo", name: "Undo", label: "Undo", tone: function, hotkey: "u, Mod+z", letterless: "Mod+z"}
"redo": {symbol: "Redo", name: "Redo", label: "Redo", tone: function, hotkey: "y, Mod+Shift+z", letterless: "Mod+Shift+z"}
"ac": {symbol: "AC", name: "Clear the calculation", label: "AC Clear the calculation", tone: function, hotkey: "Escape, Delete", letterless: "Escape, Delete"}
"reset": {symbol: "Reset", name: "Clear everything", label: "Reset Clear everything", tone: function, hotkey: "", letterless: ""}
