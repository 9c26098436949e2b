package dev.sconce.calculator.internal.text;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operation.Kind;
import dev.sconce.calculator.machine.Operations;
import dev.sconce.calculator.machine.Variable;
import java.util.ArrayList;
import java.util.List;

/** Splits a line into tokens, the last of which is its end. */
public final class Lexer {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String SUPERSCRIPT_VALUES = "0123456789-";

  private final String line;
  private final boolean rpn;
  private final Machine machine;
  private final List<LineToken> tokens = new ArrayList<>();

  /** For each open bracket, whether a comma between digits separates arguments there. */
  private final List<Boolean> brackets = new ArrayList<>();

  private int position;

  private Lexer(String line, boolean rpn, Machine machine) {
    this.machine = machine;
    this.line = Typography.fold(line);
    this.rpn = rpn;
  }

  /**
   * In RPN a minus sign can be part of a number, and an ordinary space cannot. The machine's
   * variables decide what a few words mean, such as {@code x}.
   *
   * @throws CalculatorException if a character or a number cannot be read
   */
  public static List<LineToken> tokens(String line, boolean rpn, Machine machine) {
    Lexer lexer = new Lexer(line, rpn, machine);
    while (lexer.position < lexer.line.length()) {
      if (Typography.isSpace(lexer.at(lexer.position))) {
        lexer.position++;
      } else {
        lexer.tokens.add(lexer.next());
      }
    }
    lexer.tokens.add(new LineToken(LineToken.Type.END, "", lexer.position + 1));
    return lexer.tokens;
  }

  private LineToken next() {
    int column = position + 1;
    char c = at(position);
    if (rpn
        && (c == '-' || c == '+')
        && startsNumber(position + 1)
        && Typography.isSpace(at(position - 1))) {
      position++;
      return new LineToken(LineToken.Type.NUMBER, (c == '-' ? "-" : "") + number(), column);
    }
    if (startsNumber(position)) {
      return new LineToken(LineToken.Type.NUMBER, number(), column);
    }
    if (SUPERSCRIPTS.indexOf(c) >= 0) {
      StringBuilder power = new StringBuilder();
      while (SUPERSCRIPTS.indexOf(at(position)) >= 0) {
        power.append(SUPERSCRIPT_VALUES.charAt(SUPERSCRIPTS.indexOf(at(position++))));
      }
      return new LineToken(LineToken.Type.SUPERSCRIPT, power.toString(), column);
    }
    if (c == '$' || c == '#') {
      return prefixedName(c, column);
    }
    if ((c == '•' || c == ':') && followsOperand()) {
      if (c == ':') {
        PastedSigns.refuseTime(line, position);
      }
      position++;
      return new LineToken(LineToken.Type.SIGN, c == ':' ? "/" : "*", column);
    }
    return Variable.isStart(c) ? wordOrTimes(column) : sign(column);
  }

  private boolean followsOperand() {
    return !tokens.isEmpty() && (rpn || Infix.endsOperand(tokens.get(tokens.size() - 1)));
  }

  private LineToken wordOrTimes(int column) {
    int start = position;
    String word = word();
    // In RPN a variable can stand wherever an operator can, so an x is always a name.
    if (!rpn
        && at(start) == 'x'
        && followsOperand()
        && PastedSigns.isTimes(line, start, word, machine)) {
      position = start + 1;
      return new LineToken(LineToken.Type.SIGN, "*", column);
    }
    boolean name =
        Operations.spelled(word) == null || (Operations.yieldsToVariable(word) && isVariable(word));
    return new LineToken(name ? LineToken.Type.NAME : LineToken.Type.WORD, word, column);
  }

  /** Whether the word just read is a variable already, or is made one by this line. */
  private boolean isVariable(String word) {
    for (LineToken earlier : tokens) {
      if (earlier.isName() && earlier.text().equals(word)) {
        return true;
      }
    }
    String rest = line.substring(position).trim();
    boolean stored =
        rpn ? rest.startsWith("store") || rest.contains("invstore") : rest.startsWith("=");
    return stored || machine.find(word) != null;
  }

  private LineToken prefixedName(char mark, int column) {
    position++;
    LineToken token =
        new LineToken(mark == '$' ? LineToken.Type.VARIABLE : LineToken.Type.WORD, word(), column);
    Operation operation = token.operation();
    if (mark == '#' && (operation == null || operation.kind() != Kind.CONSTANT)) {
      throw token.fault("The constant \"#" + token.text() + "\" is unknown.");
    }
    if (token.text().isEmpty()) {
      throw token.fault("\"$\" needs the name of a variable after it.");
    }
    return token;
  }

  private String word() {
    int start = position;
    while (Variable.isPart(at(position))) {
      position++;
    }
    return line.substring(start, position);
  }

  private LineToken sign(int column) {
    String pair = line.substring(position, Math.min(position + 2, line.length()));
    boolean both = Operations.spelled(pair) != null || Character.isHighSurrogate(at(position));
    LineToken token =
        new LineToken(LineToken.Type.SIGN, both ? pair : pair.substring(0, 1), column);
    position += token.text().length();
    if (token.operation() == null && !"(),;=".contains(token.text())) {
      boolean control =
          at(column - 1) < ' ' || (at(column - 1) >= '\u007f' && at(column - 1) < '\u00a0');
      throw token.fault(
          (control ? "A control character" : "\"" + token.text() + "\"") + " has no meaning here.");
    }
    if (token.is("(")) {
      brackets.add(opensTwoArguments() && !hasClearSeparator());
    } else if (token.is(")") && !brackets.isEmpty()) {
      brackets.remove(brackets.size() - 1);
    }
    return token;
  }

  /** Whether the bracket just read follows the name of a function of two arguments. */
  private boolean opensTwoArguments() {
    int count = tokens.size();
    Operation before = count == 0 ? null : tokens.get(count - 1).operation();
    if (before == null
        || before.arity() != 2
        || tokens.get(count - 1).type() != LineToken.Type.WORD) {
      return false;
    }
    // After an operand, the word "mod" is an operator.
    return !before.key().equals("mod") || count == 1 || !Infix.endsOperand(tokens.get(count - 2));
  }

  /** Whether the bracket just read holds a semicolon, or a comma that is not between digits. */
  private boolean hasClearSeparator() {
    int depth = 0;
    for (int i = position; i < line.length() && depth >= 0; i++) {
      char c = at(i);
      if (depth == 0 && (c == ';' || (c == ',' && !(digitAt(i - 1) && digitAt(i + 1))))) {
        return true;
      }
      depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
    }
    return false;
  }

  private String number() {
    int start = position;
    while (digitAt(position) || at(position) == '.' || isSeparator(position)) {
      position++;
    }
    String mantissa = Separators.resolve(line.substring(start, position), start + 1);
    char sign = at(position + 1);
    int digits = position + (sign == '-' || sign == '+' ? 2 : 1);
    if (at(position) != 'e' || !digitAt(digits)) {
      return mantissa;
    }
    position = digits;
    while (digitAt(position)) {
      position++;
    }
    if (at(position) == '.') {
      throw new CalculatorException(position + 1, "An exponent must be a whole number.");
    }
    return mantissa + (sign == '-' ? "e-" : "e") + line.substring(digits, position);
  }

  private boolean isSeparator(int index) {
    char c = at(index);
    if (!digitAt(index + 1)) {
      return false;
    }
    if (c == ',') {
      return brackets.isEmpty() || !brackets.get(brackets.size() - 1);
    }
    boolean gap = c == '\'' || c == '_' || c == Typography.THIN_SPACE || (c == ' ' && !rpn);
    return gap && digitAt(index + 2) && digitAt(index + 3) && !digitAt(index + 4);
  }

  private boolean startsNumber(int index) {
    return digitAt(index) || (at(index) == '.' && digitAt(index + 1));
  }

  private boolean digitAt(int index) {
    return Typography.isDigit(at(index));
  }

  /** Outside the line, this gives a space. */
  private char at(int index) {
    return index >= 0 && index < line.length() ? line.charAt(index) : ' ';
  }
}
