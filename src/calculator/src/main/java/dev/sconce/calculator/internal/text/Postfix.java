package dev.sconce.calculator.internal.text;

import dev.sconce.calculator.CalculatorException;
import dev.sconce.calculator.machine.Machine;
import dev.sconce.calculator.machine.Operation;
import dev.sconce.calculator.machine.Operation.Kind;
import dev.sconce.calculator.machine.Operations;
import java.util.ArrayList;
import java.util.List;

/** Compiles an RPN command line such as {@code 3 4 + 2 *}, and runs it. */
public final class Postfix {
  private final List<LineToken> tokens;
  private final Program program = new Program();

  /** The names that wait for an {@code invstore}, innermost last. */
  private final List<LineToken> names = new ArrayList<>();

  private int position;

  private Postfix(String line, Machine machine) {
    tokens = Lexer.tokens(line, true, machine);
  }

  /**
   * The machine after a line.
   *
   * @throws CalculatorException saying why, if the line cannot be read or evaluated
   */
  public static Machine run(String line, Machine machine) {
    Postfix postfix = new Postfix(line, machine);
    while (postfix.tokens.get(postfix.position).type() != LineToken.Type.END) {
      postfix.compile(postfix.tokens.get(postfix.position++));
    }
    if (!postfix.names.isEmpty()) {
      LineToken name = postfix.names.get(0);
      throw name.fault("No invstore takes this name. For its value, write $" + name.text() + ".");
    }
    return postfix.program.run(machine);
  }

  /** The line in lower case and with ASCII operators, with no spaces around it. */
  public static String normalize(String line) {
    return Typography.fold(line).replace(Typography.THIN_SPACE, ' ').trim();
  }

  /** The machine after a {@linkplain Kind#VARIABLE variable operation} on this name. */
  public static Machine use(Operation operation, String name, Machine machine) {
    return switch (operation.key()) {
      case "store", "invstore" -> machine.store(name);
      case "recall" -> machine.recall(name);
      case "purge" -> machine.purge(name);
      default -> throw new CalculatorException(operation.name() + " does not take a name.");
    };
  }

  private void compile(LineToken token) {
    Operation operation = token.operation();
    if (token.type() == LineToken.Type.NUMBER) {
      program.push(token.number());
    } else if (token.type() == LineToken.Type.SUPERSCRIPT) {
      program.push(token.number());
      program.call(Operations.get("power"));
    } else if (token.isName()) {
      name(token);
    } else if (operation == null) {
      throw token.fault(
          "\"" + token.text() + "\" has no meaning in RPN, where 2 * (3 + 4) is 2 3 4 + *.");
    } else if (operation.kind() != Kind.VARIABLE) {
      program.call(operation);
    } else if (operation.key().equals("invstore") && !names.isEmpty()) {
      use(operation, names.remove(names.size() - 1));
    } else {
      throw token.fault(
          "\""
              + token.text()
              + "\" needs a name that is not built in, as in \"5 a store\", \"a 5 invstore\" or \"a purge\".");
    }
  }

  private void name(LineToken name) {
    Operation next = tokens.get(position).operation();
    if (next != null && next.kind() == Kind.VARIABLE && !next.key().equals("invstore")) {
      position++;
      use(next, name);
    } else if (name.type() == LineToken.Type.NAME && invstoreFollows()) {
      names.add(name);
    } else {
      use(Operations.get("recall"), name);
    }
  }

  private void use(Operation operation, LineToken name) {
    program.add(name, machine -> use(operation, name.text(), machine));
  }

  private boolean invstoreFollows() {
    for (LineToken token : tokens.subList(position, tokens.size())) {
      if (token.text().equals("invstore")) {
        return true;
      }
    }
    return false;
  }
}
