package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.input.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Makes a tree of tokens. Each tag reads its own words, and asks for the bodies that it has. */
final class Parser {
  private static final List<String> TAGS =
      List.of(
          "for break continue if ifnot filter include extends block now set macro call map import"
              .split(" "));

  private final Iterator<Token> tokens;
  private final Deque<Token.Tag> open = new ArrayDeque<>();

  /** A body, and the tag that ended it. */
  record Section(Body body, Token.Tag end) {}

  private Parser(List<Token> tokens) {
    this.tokens = tokens.iterator();
  }

  static Body parse(List<Token> tokens) {
    return new Parser(tokens).rest();
  }

  /** All that is left of the template. */
  Body rest() {
    List<Body.Placed> statements = new ArrayList<>();
    readUntil(List.of(), statements);
    return new Body(statements);
  }

  /** What comes before one of these tags, of which the first closes the open one. */
  Section until(String... ends) {
    List<Body.Placed> statements = new ArrayList<>();
    Optional<Token.Tag> end = readUntil(List.of(ends), statements);
    if (end.isEmpty()) {
      throw Mistake.of(
          "this \"" + open.getLast().name() + "\" is never closed", "Add {% " + ends[0] + " %}.");
    }
    return new Section(new Body(statements), end.get());
  }

  /** As {@link #until}, where the end of the template will do too. */
  Body untilOrRest(String end) {
    List<Body.Placed> statements = new ArrayList<>();
    readUntil(List.of(end), statements);
    return new Body(statements);
  }

  /** How many tags of this name are open, with the one that is being read. */
  long depthIn(String name) {
    return open.stream().filter(tag -> tag.name().equals(name)).count();
  }

  private Optional<Token.Tag> readUntil(List<String> ends, List<Body.Placed> statements) {
    while (tokens.hasNext()) {
      Token token = tokens.next();
      if (token instanceof Token.Tag tag && ends.contains(tag.name())) {
        return Optional.of(tag);
      }
      try {
        statements.add(new Body.Placed(statement(token), token.position()));
      } catch (Fault fault) {
        throw new Fault(fault.at(token.position()));
      }
    }
    return Optional.empty();
  }

  private Statement statement(Token token) {
    if (token instanceof Token.Verbatim verbatim) {
      return new Statement.Write(verbatim.text());
    }
    if (token instanceof Token.Print print) {
      return PrintTag.parse(print.words());
    }
    if (open.size() >= Limit.NESTING.most()) {
      throw new Fault(Limit.NESTING.exceededAt(token.position()));
    }
    open.addLast((Token.Tag) token);
    Statement statement = tag(open.getLast());
    open.removeLast();
    return statement;
  }

  private Statement tag(Token.Tag tag) {
    return switch (tag.name()) {
      case "for" -> ForTag.parse(tag, this);
      case "break", "continue" -> JumpTag.parse(tag, this);
      case "if", "ifnot" -> IfTag.parse(tag, this);
      case "filter" -> FilterTag.parse(tag, this);
      case "include" -> IncludeTag.parse(tag);
      case "extends" -> ExtendsTag.parse(tag, this);
      case "block" -> BlockTag.parse(tag, this);
      case "now" -> NowTag.parse(tag);
      case "set" -> SetTag.parse(tag, this);
      case "macro" -> MacroTag.parse(tag, this);
      case "call" -> CallTag.parse(tag);
      case "map" -> MapTag.parse(tag, this);
      case "import" -> ImportTag.parse(tag);
      default -> throw unknown(tag.name());
    };
  }

  private static Fault unknown(String name) {
    boolean closes =
        (name.startsWith("end") && TAGS.contains(name.substring("end".length())))
            || List.of("else", "elif", "empty").contains(name);
    return closes
        ? Mistake.of(
            "\"" + name + "\" does not belong to the tag that is open here",
            "Check that each tag above is closed, the innermost first.")
        : Mistake.of(
            "there is no tag \"" + name + "\"",
            Nearest.hint(name, TAGS) + "The tags are: " + String.join(", ", TAGS) + ".");
  }
}
