package dev.l10ngen.processor.job.toy;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.strings.check.Check;
import dev.l10ngen.processor.kinds.strings.formats.Format;
import dev.l10ngen.processor.kinds.strings.formats.StoredTable;
import dev.l10ngen.processor.kinds.strings.formats.TableRequest;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Syntax;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Files such as {@code Shop.de.toy}, with lines of {@code key: text} and {@code <1>} for an
 * argument.
 */
public final class ToyFormat implements Format {
  private static final Pattern LINE = Pattern.compile("(?m)^(\\S+): (.*)$|^.+$");
  private static final Pattern ARGUMENT = Pattern.compile("<(\\d)>");
  private static final Problem NO_COLON = new Problem(Rule.SYNTAX, "this has no colon", "Add one.");
  private static final Problem SHOUTS =
      new Problem(Rule.PLACEHOLDER_STYLE, "\"{0}\" shouts", "Be calm.");

  private static final Syntax SYNTAX =
      new Syntax() {
        @Override
        public String write(Text text) {
          return text.source().text();
        }

        @Override
        public String numbered(Segment.Placeholder placeholder, int argument) {
          return "<" + argument + ">";
        }
      };

  private record AsText() implements Style {
    @Override
    public ArgumentType type() {
      return ArgumentType.TEXT;
    }

    @Override
    public List<Integer> stored(int argument) {
      return List.of((int) '@', argument, 0, 0, 0);
    }
  }

  private record ToyTable(String name, List<Path> files) implements StoredTable {
    @Override
    public Outcome<Table> read(TableRequest request) {
      List<Finding> findings = new ArrayList<>();
      List<Translation> all = files.stream().map(it -> translation(it, request, findings)).toList();
      return new Outcome<>(
          new Table(
              name, Table.Layout.FILE_FOR_EACH_LOCALE, all.get(0), all.subList(1, all.size())),
          findings);
    }
  }

  @Override
  public List<String> extensions() {
    return List.of("toy");
  }

  @Override
  public String example() {
    return "Shop.en.toy";
  }

  @Override
  public StoredTable tableOf(Path file, TableRequest request, List<Finding> findings)
      throws Refusal {
    String name = Folders.nameOf(file).split("\\.")[0];
    return new ToyTable(
        name,
        request.snapshot().list(file.getParent()).stream()
            .filter(it -> Folders.nameOf(it).matches(name + "\\.\\w+\\.toy"))
            .sorted(Comparator.comparing(it -> !localeOfFile(it).equals(request.usualBase())))
            .toList());
  }

  @Override
  public Map<Rule, Check> checks() {
    return Map.of(
        Rule.PLACEHOLDER_STYLE,
        survey ->
            survey.formatted().stream()
                .filter(each -> each.entry().text().wording().endsWith("!"))
                .map(each -> each.finding(SHOUTS, each.entry().position())));
  }

  private static Locale localeOfFile(Path file) {
    return Locale.forLanguageTag(Folders.nameOf(file).split("\\.")[1]);
  }

  private static Translation translation(Path path, TableRequest request, List<Finding> findings) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    try {
      SourceFile file = request.snapshot().open(path, request.encoding()).text();
      for (Matcher line = LINE.matcher(file.content()); line.find(); ) {
        Position start = file.at(line.start());
        if (line.group(1) == null) {
          findings.add(NO_COLON.at(start));
        } else {
          Text text = text(new Quote(line.group(2), file.at(line.start(2))));
          entries.put(
              line.group(1), new Entry(line.group(1), start, text, Comments.NONE, Set.of()));
        }
      }
    } catch (Refusal refusal) {
      findings.add(refusal.finding());
    }
    return new Translation(localeOfFile(path), List.of(path), entries);
  }

  private static Text text(Quote quote) {
    List<Segment> segments = new ArrayList<>();
    int copied = 0;
    for (Matcher slot = ARGUMENT.matcher(quote.text()); slot.find(); copied = slot.end()) {
      segments.add(new Segment.Literal(quote.text().substring(copied, slot.start())));
      Span span = new Span(quote, slot.start(), slot.end());
      segments.add(
          new Segment.Placeholder(Integer.parseInt(slot.group(1)), new AsText(), "", true, span));
    }
    segments.add(new Segment.Literal(quote.text().substring(copied)));
    return new Text(quote, segments, SYNTAX);
  }
}
