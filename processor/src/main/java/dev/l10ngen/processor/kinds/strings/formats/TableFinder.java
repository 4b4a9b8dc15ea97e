package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.SearchPath;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.naming.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Finds the tables that the user's paths name, in any format. */
public final class TableFinder {
  private static final Problem UNKNOWN_FORMAT =
      new Problem(Rule.SETUP, "this is not a {0} file", "Name one of those, or their folder.");
  private static final Problem NO_TABLES =
      new Problem(
          Rule.SETUP,
          "this folder has no {0} file for the base locale {1}",
          "Name another folder, or set baseLocale.");
  private static final Problem SAME_TABLE =
      new Problem(
          Rule.SETUP,
          "this and {0} are both the table \"{1}\"",
          "Rename one, or give each its own class.");

  private final Formats formats;
  private final TableRequest request;
  private final Set<Path> named = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  private TableFinder(Formats formats, TableRequest request) {
    this.formats = formats;
    this.request = request;
  }

  public static Outcome<List<FoundTable>> find(Formats formats, TableRequest request)
      throws Refusal {
    Inputs inputs = request.inputs();
    List<?> key =
        List.of(
            TableFinder.class,
            formats.all(),
            inputs.names(),
            inputs.searchPath().folders(),
            inputs.filter(),
            request.baseLocale(),
            request.scope());
    return request.snapshot().once(key, new TableFinder(formats, request)::all);
  }

  private Outcome<List<FoundTable>> all() {
    Map<String, FoundTable> byName = new TreeMap<>();
    for (String input : request.inputs().names()) {
      try {
        String alsoTried =
            formats.of(input).map(it -> it.alsoTried(input, request.usualBase())).orElse("");
        SearchPath searchPath = request.inputs().searchPath();
        for (FoundTable table :
            searchPath.find(input, alsoTried, formats::homeOf, it -> in(it, input))) {
          // Tables become classes, which become files, whose names may ignore case.
          String name = Folders.fold(Words.typeName(table.stored().name()));
          FoundTable same =
              byName.putIfAbsent(
                  request.scope() == Scope.SURVEY ? name + "\0" + pathOf(table) : name, table);
          if (same != null && !same.stored().equals(table.stored())) {
            findings.add(
                SAME_TABLE.at(Position.of(pathOf(table)), pathOf(same), same.stored().name()));
          }
        }
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    List<FoundTable> tables = byName.values().stream().map(this::inScope).toList();
    return new Outcome<>(tables, findings.stream().distinct().toList());
  }

  private static Path pathOf(FoundTable table) {
    return table.stored().files().get(0);
  }

  private FoundTable inScope(FoundTable table) {
    return request.scope() == Scope.NAMED_FILES
        ? new FoundTable(table.format(), table.stored().keeping(named::contains))
        : table;
  }

  private Optional<List<FoundTable>> in(Path root, String input) throws Refusal {
    Optional<Path> found = SearchPath.resolve(root, input);
    if (found.isPresent()) {
      Path path = found.get();
      return Optional.of(Files.isDirectory(path) ? inFolder(path) : List.of(ofFile(path)));
    }
    int nameStart = input.lastIndexOf('/') + 1;
    Optional<Path> home = SearchPath.resolve(root, input.substring(0, nameStart));
    Optional<Format> format = formats.of(input);
    if (home.isEmpty() || format.isEmpty()) {
      return Optional.empty();
    }
    return format
        .get()
        .tableNamed(home.get(), input.substring(nameStart), request, findings)
        .map(table -> List.of(new FoundTable(format.get(), table)));
  }

  private FoundTable ofFile(Path file) throws Refusal {
    Optional<Format> format = formats.of(file);
    if (format.isEmpty()) {
      throw new Refusal(
          UNKNOWN_FORMAT.at(Position.of(file), Formats.inWords(formats.extensions())));
    }
    named.add(file);
    return new FoundTable(format.get(), format.get().tableOf(file, request, findings));
  }

  private List<FoundTable> inFolder(Path folder) throws Refusal {
    List<FoundTable> tables = new ArrayList<>();
    Optional<Locale> base = request.baseLocale();
    for (Format format : formats.all()) {
      if (!tables.isEmpty() && request.scope() != Scope.SURVEY) {
        // A second format's table would rename every accessor of the first.
        break;
      }
      format.tableOfFolder(folder, request).ifPresent(it -> tables.add(new FoundTable(format, it)));
      base = base.or(() -> format.localeOf(folder));
      for (Path file : format.filesIn(folder, request)) {
        if (formats.of(file).equals(Optional.of(format)) && request.inputs().accepts(file)) {
          tables.add(ofFile(file));
        }
      }
    }
    if (tables.isEmpty()) {
      String extensions = Formats.inWords(formats.extensions());
      throw new Refusal(
          NO_TABLES.at(Position.of(folder), extensions, base.orElse(request.usualBase())));
    }
    return tables;
  }
}
