package dev.l10ngen.processor.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.kinds.strings.compile.CompiledApp;
import dev.l10ngen.processor.kinds.strings.compile.CompiledTables;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.Dialect;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.kinds.strings.printf.FormatWriter;
import dev.l10ngen.processor.kinds.strings.printf.Grammar;
import dev.l10ngen.processor.kinds.strings.printf.Variable;
import dev.l10ngen.processor.locale.PluralCategory;
import dev.l10ngen.processor.report.ConsoleText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Any format string is refused, or compiles to a table from which the runtime makes a text. */
public final class FormatFuzzer {
  private FormatFuzzer() {}

  /** The lines are a format, and the {@code other} and {@code one} variants of "a" and "b". */
  public static void fuzzerTestOneInput(byte[] bytes) {
    List<Quote> lines =
        Stream.of((new String(bytes, UTF_8) + "\n\n\n\n").split("\n", 6))
            .map(line -> new Quote(line, new SourceFile(Path.of("a"), line).at(0)))
            .toList();
    Map<String, Variable> variables =
        Map.of(
            "a",
            variable("a", "d", lines.subList(1, 3)),
            "b",
            variable("b", "", lines.subList(3, 5)));
    try {
      Dialect dialect = bytes.length % 2 == 0 ? Dialect.FOUNDATION : Dialect.CATALOG;
      run(new FormatParser(variables, Grammar.of(dialect), new ArrayList<>()).parse(lines.get(0)));
    } catch (Refusal refusal) {
      ConsoleText.of(refusal.finding());
    }
  }

  private static Variable variable(String name, String type, List<Quote> variants) {
    return new Variable(
        name,
        variants.get(0).position(),
        type,
        0,
        false,
        Map.of(PluralCategory.OTHER, variants.get(0), PluralCategory.ONE, variants.get(1)));
  }

  private static void run(Text text) {
    Signature signature = Signature.of(text);
    FormatWriter.write(text);
    text.uses().forEach(use -> use.span().position());
    if (signature.misfits(text).isEmpty()) {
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
