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

/**
 * Parses the tokens of a Stencil template into a tree of statements. The class of each tag parses
 * its own arguments, and calls back into this parser for its bodies.
 */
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

  /** Parses the rest of the template. */
  TemplateBody parseRemaining() {
    List<TemplateBody.PositionedStatement> statements = new ArrayList<>();
    readUntil(List.of(), statements);
    return new TemplateBody(statements);
  }

  /**
   * Parses up to the next tag with one of these names, and fails if there is none. The first name
   * must be that of the closing tag, which the error suggests.
   */
  Section parseUntil(String... endTagNames) {
    List<TemplateBody.PositionedStatement> statements = new ArrayList<>();
    Optional<StencilToken.Tag> end = readUntil(List.of(endTagNames), statements);
    if (end.isEmpty()) {
      throw StencilErrors.of(
          "this \"" + openTags.getLast().name() + "\" is never closed",
          "Add {% " + endTagNames[0] + " %}.");
    }
    return new Section(new TemplateBody(statements), end.get());
  }

  /** Parses up to the next tag with this name, or to the end of the template if there is none. */
  TemplateBody parseUntilTagOrEnd(String endTagName) {
    List<TemplateBody.PositionedStatement> statements = new ArrayList<>();
    readUntil(List.of(endTagName), statements);
    return new TemplateBody(statements);
  }

  /** Returns how many tags with this name are open, including the one being parsed. */
  long countOpenTags(String name) {
    return openTags.stream().filter(tag -> tag.name().equals(name)).count();
  }

  private Optional<StencilToken.Tag> readUntil(
      List<String> endTagNames, List<TemplateBody.PositionedStatement> statements) {
    while (tokens.hasNext()) {
      StencilToken token = tokens.next();
      if (token instanceof StencilToken.Tag tag && endTagNames.contains(tag.name())) {
        return Optional.of(tag);
      }
      try {
        statements.add(
            new TemplateBody.PositionedStatement(parseStatement(token), token.position()));
      } catch (TemplateException e) {
        throw new TemplateException(e.findingAt(token.position()));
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
    boolean isClosingTag =
        (name.startsWith("end") && TAG_NAMES.contains(name.substring("end".length())))
            || List.of("else", "elif", "empty").contains(name);
    return isClosingTag
        ? StencilErrors.of(
            "\"" + name + "\" does not belong to the tag that is open here",
            "Check that each earlier tag is closed, starting with the innermost.")
        : StencilErrors.of(
            "unknown tag \"" + name + "\"",
            NameSuggester.didYouMean(name, TAG_NAMES)
                + "The tags are: "
                + String.join(", ", TAG_NAMES)
                + ".");
  }
}
