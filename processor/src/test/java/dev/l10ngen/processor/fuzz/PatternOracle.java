package dev.l10ngen.processor.fuzz;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.messageformat.IcuParser;
import dev.l10ngen.core.syntax.messageformat.MessageFormatParser;
import dev.l10ngen.core.syntax.messageformat.PatternParseContext;
import dev.l10ngen.core.syntax.printf.JavaFormatParser;
import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.processor.report.FindingFormatter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Compiles and formats a pattern, and compares the result with that of the JDK or ICU4J class that
 * defines its syntax.
 */
enum PatternOracle {
  JDK,
  ICU,
  PRINTF;

  enum Verdict {
    SAME,
    /** L10nGen reports a finding, and the platform throws an exception. */
    BOTH_REJECT,
    /** L10nGen reports a finding, and the platform returns a text. */
    REPORTED,
    /**
     * L10nGen returns a text, and the platform throws an exception or has different locale data
     * from the JDK.
     */
    NOT_COMPARED
  }

  private static final Pattern LEFT_TO_THE_JDK =
      Pattern.compile("(?is)date|time|number\\W*,(?!\\s*integer\\s*})");

  /** Fails unless a pattern without a finding gives the platform's text. */
  Verdict compare(String pattern, Locale locale, Random random) {
    List<Finding> findings = new ArrayList<>();
    Text text;
    try {
      text =
          parse(
              new SourceText(
                  pattern, new SourceFile(Path.of("a.properties"), pattern).positionAt(0)),
              findings);
    } catch (InvalidInputException e) {
      FindingFormatter.format(e.finding());
      return expected(pattern, locale, List.of(), new Object[0]).isEmpty()
          ? Verdict.BOTH_REJECT
          : Verdict.REPORTED;
    }
    Signature signature = Signature.of(text);
    if (!signature.findMismatches(text).isEmpty()) {
      return Verdict.REPORTED;
    }
    CompiledTables compiled =
        new CompiledApp().add("messages", locale.toLanguageTag(), "key", text).compile();
    dev.l10ngen.runtime.Table table =
        Resources.load(compiled, CompiledApp.resources(compiled)).translations().table("messages");
    Verdict verdict = findings.isEmpty() ? Verdict.NOT_COMPARED : Verdict.REPORTED;
    for (int round = 0; round < 6; round++) {
      Object[] values = signature.types().stream().map(type -> sample(type, random)).toArray();
      String ours = table.format(locale, "key", values);
      Optional<String> expected = expected(pattern, locale, signature.parameters(), values);
      if (findings.isEmpty()
          && expected.isPresent()
          && !(this == ICU && LEFT_TO_THE_JDK.matcher(pattern).find())) {
        assertWithMessage("%s in %s of %s", pattern, locale, Arrays.toString(values))
            .that(ours)
            .isEqualTo(expected.get());
        verdict = Verdict.SAME;
      }
    }
    return verdict;
  }

  private Text parse(SourceText source, List<Finding> findings) throws InvalidInputException {
    PatternParseContext context = new PatternParseContext("key", Optional.empty(), "", findings);
    return switch (this) {
      case JDK -> MessageFormatParser.parse(source, context);
      case ICU -> IcuParser.parse(source, context);
      case PRINTF -> JavaFormatParser.parse("key", source);
    };
  }

  private Optional<String> expected(
      String pattern, Locale locale, List<Signature.Parameter> parameters, Object[] values) {
    Map<String, Object> named = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      String name = parameters.get(i).name();
      named.put(name.isEmpty() ? Integer.toString(i) : name, values[i]);
    }
    // The platforms would run out of memory on a number that exceeds L10nGen's limits.
    if (pattern.matches("(?s).*\\p{Nd}{5}.*") && values.length == 0) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          switch (this) {
            case JDK -> new MessageFormat(pattern, locale).format(values);
            case ICU -> new com.ibm.icu.text.MessageFormat(pattern, locale).format(named);
            case PRINTF -> String.format(locale, pattern, values);
          });
    } catch (RuntimeException rejected) {
      return Optional.empty();
    }
  }

  private Object sample(ArgumentType type, Random random) {
    return switch (type) {
      case NUMBER ->
          this == PRINTF
              ? (Object) (random.nextInt(-99, 1 << random.nextInt(31)) / 1000.0)
              : number(random);
      case LONG -> Long.valueOf(random.nextInt(1 << random.nextInt(30)) - 3);
      case DOUBLE -> Double.valueOf(random.nextDouble());
      case CHAR -> Character.valueOf('é');
      case DATE -> new Date(random.nextLong(4_000_000_000_000L));
      case KEYWORD -> List.of("a", "b", "one", "z").get(random.nextInt(4));
      default -> random.nextBoolean() ? number(random) : "x'{0}#";
    };
  }

  private static Number number(Random random) {
    return switch (random.nextInt(9)) {
      case 0 -> random.nextLong() >> random.nextInt(12, 64);
      case 1 -> random.nextInt(-99_999, 9_999_999) / 10_000.0;
      case 2 -> BigDecimal.valueOf(random.nextInt(), random.nextInt(6));
      case 3 -> BigInteger.valueOf(random.nextInt(2000));
      case 4 -> random.nextInt(2_000_000);
      case 5 -> random.nextInt(130);
      default -> random.nextInt(-1, 5);
    };
  }
}
