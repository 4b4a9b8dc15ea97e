package dev.l10ngen.processor.pipeline.toy;

import dev.l10ngen.core.check.TableCheck;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.LocalizationFormat;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.format.TableSource;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import dev.l10ngen.core.model.Translation;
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
 * A localization format for tests. It reads files such as {@code Shop.de.toy}, which have lines of
 * {@code key: text} and use {@code <1>} for an argument.
 */
public final class ToyFormat implements LocalizationFormat {
  private static final Pattern LINE = Pattern.compile("(?m)^(\\S+): (.*)$|^.+$");
  private static final Pattern ARGUMENT = Pattern.compile("<(\\d)>");
  private static final Problem NO_COLON = new Problem(Rule.SYNTAX, "this has no colon", "Add one.");
  private static final Problem SHOUTS =
      new Problem(Rule.PLACEHOLDER_STYLE, "\"{0}\" shouts", "Be calm.");

  private static final MessageSyntax SYNTAX =
      new MessageSyntax() {
        @Override
        public String write(Text text) {
          return text.source().text();
        }

        @Override
        public String writeNumbered(Segment.Placeholder placeholder, int argument) {
          return "<" + argument + ">";
        }
      };

  private record AsText() implements ArgumentStyle {
    @Override
    public ArgumentType type() {
      return ArgumentType.TEXT;
    }

    @Override
    public List<Integer> encode(int argument) {
      return List.of((int) '@', argument, 0, 0, 0);
    }
  }

  private record ToyTable(String name, List<Path> files) implements TableSource {
    @Override
    public Outcome<StringTable> read(TableRequest request) {
      List<Finding> findings = new ArrayList<>();
      List<Translation> all = files.stream().map(it -> translation(it, request, findings)).toList();
      return new Outcome<>(
          new StringTable(
              name, StringTable.Layout.FILE_PER_LOCALE, all.get(0), all.subList(1, all.size())),
          findings);
    }
  }

  @Override
  public List<String> extensions() {
    return List.of("toy");
  }

  @Override
  public String exampleInput() {
    return "Shop.en.toy";
  }

  @Override
  public Outcome<TableSource> tableOf(Path file, TableRequest request)
      throws InvalidInputException {
    String name = Folders.nameOf(file).split("\\.")[0];
    return Outcome.of(
        new ToyTable(
            name,
            request.snapshot().list(file.getParent()).stream()
                .filter(it -> Folders.nameOf(it).matches(name + "\\.\\w+\\.toy"))
                .sorted(
                    Comparator.comparing(
                        it -> !localeOfFile(it).equals(request.baseLocaleOrDefault())))
                .toList()));
  }

  @Override
  public Map<Rule, TableCheck> checks() {
    return Map.of(
        Rule.PLACEHOLDER_STYLE,
        survey ->
            survey.comparisonsWithPlaceholders().stream()
                .filter(each -> each.entry().text().displayText().endsWith("!"))
                .map(each -> each.createFinding(SHOUTS, each.entry().position())));
  }

  private static Locale localeOfFile(Path file) {
    return Locale.forLanguageTag(Folders.nameOf(file).split("\\.")[1]);
  }

  private static Translation translation(Path path, TableRequest request, List<Finding> findings) {
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    try {
      SourceFile file = request.snapshot().readAndCache(path, request.encoding()).decode();
      for (Matcher line = LINE.matcher(file.content()); line.find(); ) {
        Position start = file.positionAt(line.start());
        if (line.group(1) == null) {
          findings.add(NO_COLON.at(start));
        } else {
          Text text = text(new SourceText(line.group(2), file.positionAt(line.start(2))));
          entries.put(
              line.group(1), new TableEntry(line.group(1), start, text, Comments.NONE, Set.of()));
        }
      }
    } catch (InvalidInputException e) {
      findings.add(e.finding());
    }
    return new Translation(localeOfFile(path), List.of(path), entries);
  }

  private static Text text(SourceText source) {
    List<Segment> segments = new ArrayList<>();
    int copied = 0;
    for (Matcher placeholder = ARGUMENT.matcher(source.text());
        placeholder.find();
        copied = placeholder.end()) {
      segments.add(new Segment.Literal(source.text().substring(copied, placeholder.start())));
      TextSpan span = new TextSpan(source, placeholder.start(), placeholder.end());
      segments.add(
          new Segment.Placeholder(
              Integer.parseInt(placeholder.group(1)), new AsText(), "", true, span));
    }
    segments.add(new Segment.Literal(source.text().substring(copied)));
    return new Text(source, segments, SYNTAX);
  }
}
