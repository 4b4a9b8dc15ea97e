package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.io.PathPattern;
import dev.l10ngen.core.io.SearchPath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds the string tables that the user's input paths refer to, in any format. */
public final class TableFinder {
  private static final Problem UNKNOWN_FORMAT =
      new Problem(
          Rule.SETUP,
          "this is not a {0} file",
          "Specify a file of one of those types, or a folder that contains such files.");
  private static final Problem NO_TABLES =
      new Problem(
          Rule.SETUP,
          "this folder has no {0} file for the base locale {1}",
          "Specify another folder, or set baseLocale. For the bundles in the folders below it, add a pattern such as /**/messages.properties.");

  private final FormatRegistry formats;
  private final TableRequest request;
  private final Set<Path> namedFiles = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  private TableFinder(FormatRegistry formats, TableRequest request) {
    this.formats = formats;
    this.request = request;
  }

  public static Outcome<List<FoundTable>> find(FormatRegistry formats, TableRequest request)
      throws InvalidInputException {
    InputPaths inputs = request.inputs();
    List<?> cacheKey =
        List.of(
            TableFinder.class,
            formats.all(),
            inputs.names(),
            inputs.searchPath().folders(),
            inputs.filter(),
            request.baseLocale(),
            request.scope());
    return request.snapshot().loadIfAbsent(cacheKey, new TableFinder(formats, request)::findAll);
  }

  private Outcome<List<FoundTable>> findAll() {
    Set<FoundTable> found = new LinkedHashSet<>();
    for (String input : request.inputs().names()) {
      try {
        String alsoTried =
            formats
                .formatOf(input)
                .map(it -> it.describeOtherPathsTried(input, request.baseLocaleOrDefault()))
                .orElse("");
        SearchPath searchPath = request.inputs().searchPath();
        found.addAll(
            searchPath.find(
                input, alsoTried, formats::localizationRootOf, it -> findInRoot(it, input)));
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    List<FoundTable> tables =
        TableNames.assign(found, request.scope()).collectFindingsInto(findings).stream()
            .map(this::restrictToScope)
            .toList();
    return new Outcome<>(tables, findings.stream().distinct().toList());
  }

  private FoundTable restrictToScope(FoundTable table) {
    return request.scope() == ReadScope.NAMED_FILES
        ? new FoundTable(
            table.format(), table.source().filterBaseFiles(namedFiles::contains), table.name())
        : table;
  }

  private Optional<List<FoundTable>> findInRoot(Path root, String input)
      throws InvalidInputException {
    if (PathPattern.isPattern(input)) {
      return Optional.of(findMatching(root, input)).filter(it -> !it.isEmpty());
    }
    Optional<Path> found = SearchPath.resolve(root, input);
    if (found.isPresent()) {
      Path path = found.get();
      return Optional.of(Files.isDirectory(path) ? findInFolder(path) : List.of(findForFile(path)));
    }
    int nameStart = input.lastIndexOf('/') + 1;
    Optional<Path> folder = SearchPath.resolve(root, input.substring(0, nameStart));
    Optional<LocalizationFormat> format = formats.formatOf(input);
    if (folder.isEmpty() || format.isEmpty()) {
      return Optional.empty();
    }
    return format
        .get()
        .tableNamed(folder.get(), input.substring(nameStart), request)
        .collectFindingsInto(findings)
        .map(table -> List.of(new FoundTable(format.get(), table)));
  }

  private List<FoundTable> findMatching(Path root, String pattern) throws InvalidInputException {
    List<FoundTable> tables = new ArrayList<>();
    int nameStart = pattern.lastIndexOf('/') + 1;
    String name = pattern.substring(nameStart);
    Optional<LocalizationFormat> format =
        formats.formatOf(name).filter(it -> !PathPattern.isPattern(name));
    // A name can stand for a table that has no such file, as a bundle without a root file.
    String similarFiles =
        format.isPresent()
            ? pattern.substring(0, nameStart) + name.replaceFirst("\\.[^.]*$", "*$0")
            : pattern;
    for (Path file : PathPattern.findFiles(root, similarFiles, request.snapshot())) {
      if (format.isPresent() && !Folders.nameOf(file).equals(name)) {
        format
            .get()
            .tableNamed(Folders.parentOf(file), name, request)
            .collectFindingsInto(findings)
            .ifPresent(it -> tables.add(new FoundTable(format.get(), it)));
      } else if (formats.formatOf(file).isPresent()) {
        tables.add(findForFile(file));
      }
    }
    return tables;
  }

  private FoundTable findForFile(Path file) throws InvalidInputException {
    Optional<LocalizationFormat> format = formats.formatOf(file);
    if (format.isEmpty()) {
      throw new InvalidInputException(
          UNKNOWN_FORMAT.at(
              Position.of(file), FormatRegistry.describeExtensions(formats.extensions())));
    }
    namedFiles.add(file);
    return new FoundTable(
        format.get(), format.get().tableOf(file, request).collectFindingsInto(findings));
  }

  private List<FoundTable> findInFolder(Path folder) throws InvalidInputException {
    List<FoundTable> tables = new ArrayList<>();
    Optional<Locale> base = request.baseLocale();
    for (LocalizationFormat format : formats.all()) {
      if (!tables.isEmpty() && request.scope() != ReadScope.CHECK_ONLY) {
        // Adding a table of a second format would rename every accessor of the first.
        break;
      }
      format.tableOfFolder(folder, request).ifPresent(it -> tables.add(new FoundTable(format, it)));
      base = base.or(() -> format.localeOf(folder));
      for (Path file : format.listTableFiles(folder, request)) {
        if (formats.formatOf(file).equals(Optional.of(format)) && request.inputs().accepts(file)) {
          tables.add(findForFile(file));
        }
      }
    }
    if (tables.isEmpty()) {
      String extensions = FormatRegistry.describeExtensions(formats.extensions());
      throw new InvalidInputException(
          NO_TABLES.at(
              Position.of(folder), extensions, base.orElse(request.baseLocaleOrDefault())));
    }
    return tables;
  }
}
