package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import dev.l10ngen.core.syntax.printf.JavaFormatDetector;
import dev.l10ngen.core.syntax.printf.JavaFormatParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses a text as Compose Multiplatform formats it. It replaces only placeholders such as {@code
 * %1$d} and {@code %2$s}, and shows every other percent sign as it stands.
 */
final class ComposeTextParser {
  private static final Problem UNSUPPORTED_PLACEHOLDER =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" has {1}, which Compose shows as it stands",
          "Write %1$d or %1$s, with the argument's position. Format a fraction in your code.");
  private static final Problem DOUBLED_PERCENT_SIGN =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" has %%, which Compose shows as two percent signs",
          "Write a single %.");
  private static final Problem ESCAPE_OF_ANDROID =
      new Problem(
          Rule.UNKNOWN_ESCAPE,
          "\"{0}\" has {1}, and Compose shows its backslash",
          "Remove the backslash. Only Android's own resources need it.");
  private static final Problem NO_SUCH_ARGUMENT =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" cannot be formatted: Compose has no argument for {1}",
          "Count the arguments from 1.");

  /** Matches a placeholder, with its position as the first group. */
  static final Pattern PLACEHOLDER = Pattern.compile("%([0-9]++)\\$[ds]");

  private static final Pattern OTHER_SPECIFIER =
      Pattern.compile("%(?:[0-9]++\\$)?[-#+0,(]*+[0-9]*+(?:\\.[0-9]++)?[a-zA-Z]");
  private static final Pattern ESCAPE = Pattern.compile("\\\\['\"?@]");

  private ComposeTextParser() {}

  /**
   * Parses a text. {@code baseSignature} is empty for the base text, which decides the types of the
   * arguments.
   */
  static Text parse(String key, ResourceValue.TextValue value, Optional<Signature> baseSignature)
      throws InvalidInputException {
    SourceText source = value.displayText();
    List<Segment> segments = new ArrayList<>(1);
    int copied = 0;
    Matcher matcher = PLACEHOLDER.matcher(source.text());
    while (matcher.find()) {
      TextSpan span = new TextSpan(source, matcher.start(), matcher.end());
      int argument =
          matcher.group(1).length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(matcher.group(1));
      if (argument == 0) {
        throw new InvalidInputException(NO_SUCH_ARGUMENT.at(span.position(), key, span.text()));
      }
      if (argument > InputLimit.ARGUMENTS.max()) {
        throw new InvalidInputException(InputLimit.ARGUMENTS.exceededAt(span.position()));
      }
      boolean isNumber =
          baseSignature
              .map(it -> it.typeAt(argument).isWholeNumber())
              .orElse(span.text().endsWith("d"));
      segments.add(new Segment.Literal(source.text().substring(copied, matcher.start())));
      segments.add(
          new Segment.Placeholder(
              argument,
              isNumber ? ComposePlaceholderStyle.WHOLE_NUMBER : ComposePlaceholderStyle.ANY_VALUE,
              value.xliffIdAt(span.start()),
              true,
              span));
      copied = matcher.end();
    }
    segments.add(new Segment.Literal(source.text().substring(copied)));
    return new Text(source, List.copyOf(segments), JavaFormatParser.SYNTAX);
  }

  /** Returns whether a finding is about what Compose does when it is given arguments. */
  static boolean isAboutFormatting(Finding finding) {
    return isUnsupportedPlaceholder(finding)
        || finding.identity().problem().equals(DOUBLED_PERCENT_SIGN);
  }

  /** Returns whether a finding says that Compose does not fill in a placeholder. */
  static boolean isUnsupportedPlaceholder(Finding finding) {
    return finding.identity().problem().equals(UNSUPPORTED_PLACEHOLDER);
  }

  /** Finds what was written by Android's rules, and what Compose therefore shows to the reader. */
  static List<Finding> findMistakes(
      String key, ResourceValue.TextValue value, boolean takesArguments) {
    SourceText source = value.displayText();
    List<Finding> findings = new ArrayList<>(0);
    if (value.syntaxErrors().contains(ResourceValue.SyntaxError.ESCAPE_OF_ANDROID)) {
      ESCAPE
          .matcher(source.text())
          .results()
          .limit(1)
          .forEach(
              it ->
                  findings.add(
                      ESCAPE_OF_ANDROID.at(source.positionOfChar(it.start()), key, it.group())));
    }
    if (takesArguments && source.text().indexOf('%') >= 0) {
      // The placeholders are blanked out, so that the offsets of the rest stay the same.
      String rest =
          PLACEHOLDER.matcher(source.text()).replaceAll(it -> " ".repeat(it.group().length()));
      Matcher specifier = OTHER_SPECIFIER.matcher(rest.replace("%%", "  "));
      if (JavaFormatDetector.hasPlaceholders(rest) && specifier.find()) {
        findings.add(
            UNSUPPORTED_PLACEHOLDER.at(
                source.positionOfChar(specifier.start()), key, specifier.group()));
      } else if (rest.contains("%%")) {
        findings.add(DOUBLED_PERCENT_SIGN.at(source.positionOfChar(rest.indexOf("%%")), key));
      }
    }
    return findings;
  }
}
