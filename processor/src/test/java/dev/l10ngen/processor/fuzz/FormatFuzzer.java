package dev.l10ngen.processor.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PluralVariable;
import dev.l10ngen.core.syntax.printf.PrintfDialect;
import dev.l10ngen.core.syntax.printf.PrintfParseOptions;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import dev.l10ngen.core.syntax.printf.PrintfWriter;
import dev.l10ngen.core.testing.CompiledApp;
import dev.l10ngen.processor.report.FindingFormatter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Checks that any format string is either rejected or compiled to a table that the runtime can
 * format.
 */
public final class FormatFuzzer {
  private FormatFuzzer() {}

  /**
   * Reads the input lines as a format string, followed by the {@code other} and {@code one}
   * variants of the variables "a" and "b".
   */
  public static void fuzzerTestOneInput(byte[] bytes) {
    List<SourceText> lines =
        Stream.of((new String(bytes, UTF_8) + "\n\n\n\n").split("\n", 6))
            .map(line -> new SourceText(line, new SourceFile(Path.of("a"), line).positionAt(0)))
            .toList();
    Map<String, PluralVariable> variables =
        Map.of(
            "a",
            variable("a", "d", lines.subList(1, 3)),
            "b",
            variable("b", "", lines.subList(3, 5)));
    try {
      PrintfDialect dialect =
          bytes.length % 2 == 0 ? PrintfDialect.FOUNDATION : PrintfDialect.CATALOG;
      run(
          new PrintfParser(variables, PrintfParseOptions.of(dialect), new ArrayList<>())
              .parse(lines.get(0)));
    } catch (InvalidInputException e) {
      FindingFormatter.format(e.finding());
    }
  }

  private static PluralVariable variable(String name, String type, List<SourceText> variants) {
    return new PluralVariable(
        name,
        variants.get(0).position(),
        type,
        0,
        false,
        Map.of(PluralCategory.OTHER, variants.get(0), PluralCategory.ONE, variants.get(1)));
  }

  private static void run(Text text) {
    Signature signature = Signature.of(text);
    PrintfWriter.write(text);
    text.argumentUses().forEach(use -> use.span().position());
    if (signature.findMismatches(text).isEmpty()) {
      Object[] arguments = signature.parameters().stream().map(it -> sample(it.type())).toArray();
      CompiledTables compiled = new CompiledApp().add("T", "en", "key", text).compile();
      Resources.load(compiled, CompiledApp.resources(compiled))
          .translations()
          .table("T")
          .format(Locale.US, "key", arguments);
    }
  }

  private static Object sample(ArgumentType type) {
    return switch (type) {
      case TEXT, ANY, NUMBER, DATE, KEYWORD, UNUSED -> "text";
      case INT -> 1;
      case LONG -> Long.MIN_VALUE;
      case DOUBLE -> -0.000099995;
      case CHAR -> 'c';
    };
  }
}
