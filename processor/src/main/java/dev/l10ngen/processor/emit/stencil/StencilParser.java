package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Makes a tree of tokens. Each tag reads its own words, and asks for the bodies that it has. */
final class StencilParser {
  private static final List<String> TAG_NAMES =
      List.of(
          "for break continue if ifnot filter include extends block now set macro call map import"
              .split(" "));

  private final Iterator<StencilToken> tokens;
  private final Deque<StencilToken.Tag> openTags = new ArrayDeque<>();

  /** A body, and the tag that ended it. */
  record Section(TemplateBody body, StencilToken.Tag endTag) {}

  private StencilParser(List<StencilToken> tokens) {
    this.tokens = tokens.iterator();
  }

  static TemplateBody parse(List<StencilToken> tokens) {
    return new StencilParser(tokens).parseRemaining();
  }

  /** All that is left of the template. */
  TemplateBody parseRemaining() {
    List<TemplateBody.PositionedStatement> statements = new ArrayList<>();
    readUntil(List.of(), statements);
    return new TemplateBody(statements);
  }

  /** What comes before one of these tags, of which the first closes the open one. */
  Section parseUntil(String... ends) {
    List<TemplateBody.PositionedStatement> statements = new ArrayList<>();
    Optional<StencilToken.Tag> end = readUntil(List.of(ends), statements);
    if (end.isEmpty()) {
      throw StencilErrors.of(
          "this \"" + openTags.getLast().name() + "\" is never closed",
          "Add {% " + ends[0] + " %}.");
    }
    return new Section(new TemplateBody(statements), end.get());
  }

  /** As {@link #parseUntil}, where the end of the template will do too. */
  TemplateBody parseUntilTagOrEnd(String end) {
    List<TemplateBody.PositionedStatement> statements = new ArrayList<>();
    readUntil(List.of(end), statements);
    return new TemplateBody(statements);
  }

  /** How many tags of this name are open, with the one that is being read. */
  long countOpenTags(String name) {
    return openTags.stream().filter(tag -> tag.name().equals(name)).count();
  }

  private Optional<StencilToken.Tag> readUntil(
      List<String> ends, List<TemplateBody.PositionedStatement> statements) {
    while (tokens.hasNext()) {
      StencilToken token = tokens.next();
      if (token instanceof StencilToken.Tag tag && ends.contains(tag.name())) {
        return Optional.of(tag);
      }
      try {
        statements.add(
            new TemplateBody.PositionedStatement(parseStatement(token), token.position()));
      } catch (TemplateException fault) {
        throw new TemplateException(fault.findingAt(token.position()));
      }
    }
    return Optional.empty();
  }

  private StencilStatement parseStatement(StencilToken token) {
    if (token instanceof StencilToken.Verbatim verbatim) {
      return new StencilStatement.VerbatimText(verbatim.text());
    }
    if (token instanceof StencilToken.Print print) {
      return PrintTag.parse(print.words());
    }
    if (openTags.size() >= InputLimit.NESTING.max()) {
      throw new TemplateException(InputLimit.NESTING.exceededAt(token.position()));
    }
    openTags.addLast((StencilToken.Tag) token);
    StencilStatement statement = parseTag(openTags.getLast());
    openTags.removeLast();
    return statement;
  }

  private StencilStatement parseTag(StencilToken.Tag tag) {
    return switch (tag.name()) {
      case "for" -> ForTag.parse(tag, this);
      case "break", "continue" -> LoopControlTag.parse(tag, this);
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
      default -> throw unknownTagError(tag.name());
    };
  }

  private static TemplateException unknownTagError(String name) {
    boolean closes =
        (name.startsWith("end") && TAG_NAMES.contains(name.substring("end".length())))
            || List.of("else", "elif", "empty").contains(name);
    return closes
        ? StencilErrors.of(
            "\"" + name + "\" does not belong to the tag that is open here",
            "Check that each tag above is closed, the innermost first.")
        : StencilErrors.of(
            "there is no tag \"" + name + "\"",
            NameSuggester.didYouMean(name, TAG_NAMES)
                + "The tags are: "
                + String.join(", ", TAG_NAMES)
                + ".");
  }
}
