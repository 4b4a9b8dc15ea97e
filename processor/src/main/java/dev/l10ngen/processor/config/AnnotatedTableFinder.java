package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.format.FoundTable;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.format.TableFinder;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.io.SearchPath;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.pipeline.KindDescriptor;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the tables that the {@code @GenerateL10n} annotations in a project's Java code name. The
 * code is looked for below the checked paths and in the source folders.
 */
final class AnnotatedTableFinder {
  private static final KindDescriptor STRINGS = KindRegistry.STRINGS;

  private final List<Path> checkedPaths;
  private final OptionValues overrides;
  private final Workspace workspace;
  private final List<AnnotatedTable> tables = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** The tables, and a note for each annotation that could not be evaluated. */
  record Result(List<AnnotatedTable> tables, List<String> notes) {}

  AnnotatedTableFinder(List<Path> checkedPaths, OptionValues overrides, Workspace workspace) {
    this.checkedPaths = checkedPaths;
    this.overrides = overrides;
    this.workspace = workspace;
  }

  Result find() {
    List<Path> javaFiles = findJavaFiles();
    List<Path> annotatedFiles = javaFiles.stream().filter(this::mentionsAnnotation).toList();
    // Loading the compiler takes time, which a project without annotations should not spend.
    Optional<SourceAnnotationReader> reader =
        annotatedFiles.isEmpty() || ModuleLayer.boot().findModule("jdk.compiler").isEmpty()
            ? Optional.empty()
            : SourceAnnotationReader.create(javaFiles, workspace.snapshot());
    for (Path file : annotatedFiles) {
      if (reader.isPresent()) {
        addAnnotations(file, reader.get());
      } else {
        addNote(file, "this Java runtime has no compiler to parse it with");
      }
    }
    return new Result(List.copyOf(tables), List.copyOf(notes));
  }

  private List<Path> findJavaFiles() {
    List<Path> folders =
        Stream.concat(checkedPaths.stream(), workspace.settings().sources().stream())
            .distinct()
            .toList();
    return ProjectFileFinder.findFiles(folders, workspace.snapshot()).value().stream()
        .filter(file -> Folders.extensionOf(file).equals("java"))
        .distinct()
        .toList();
  }

  private boolean mentionsAnnotation(Path file) {
    try {
      byte[] code = workspace.snapshot().readWithoutCaching(file).bytes();
      return new String(code, StandardCharsets.ISO_8859_1).contains(STRINGS.annotation());
    } catch (InvalidInputException unreadable) {
      // The search for unused keys reports a source file that cannot be read.
      return false;
    }
  }

  private void addAnnotations(Path file, SourceAnnotationReader reader) {
    try {
      for (SourceAnnotationReader.SourceAnnotation annotation :
          reader.read(file, STRINGS.annotation())) {
        Optional<String> unknown =
            annotation.unresolved().stream().filter(this::isNeeded).findFirst();
        if (unknown.isEmpty()) {
          addTables(file, annotation.elements());
        } else {
          addNote(file, "only the compiler can evaluate its element \"" + unknown.get() + "\"");
        }
      }
    } catch (InvalidInputException e) {
      addNote(file, e.finding().message());
    }
  }

  /**
   * Returns whether a check depends on an element. It does not depend on the templates, for
   * example.
   */
  private boolean isNeeded(String element) {
    return List.of("value", "className").contains(element)
        || (TextOptions.NAMES.contains(element) && overrides.text(element).isEmpty());
  }

  private void addTables(Path sourceFile, AnnotationElements elements)
      throws InvalidInputException {
    OptionValues options = elements.options(STRINGS.load()).overriddenBy(overrides);
    TargetClass javaClass = elements.targetClass(STRINGS.load());
    SearchPath searchPath = searchPath(sourceFile, elements.packageName());
    for (String input : elements.inputs()) {
      InputPaths inputs = new InputPaths(List.of(input), searchPath, Optional.empty(), false);
      List<FoundTable> found =
          TableFinder.find(KnownFormats.ALL, request(inputs, options, ReadScope.ALL_LOCALES))
              .value();
      if (found.isEmpty()) {
        addNote(sourceFile, "\"" + input + "\" was not found");
      }
      for (FoundTable table : found) {
        // The input's name can imply the base locale, as de.lproj/Localizable.strings does.
        Locale base =
            table.read(request(inputs, options, ReadScope.NAMED_FILES)).value().base().locale();
        OptionValues implied =
            new OptionValues(Map.of("baseLocale", base.toLanguageTag()), options.defaults());
        List<Path> files = new ArrayList<>();
        for (Path file : table.source().files()) {
          files.add(workspace.snapshot().toRealPath(file));
        }
        tables.add(
            new AnnotatedTable(
                files,
                new AnnotatedTable.Annotation(
                    sourceFile, implied.overriddenBy(options), javaClass)));
      }
    }
  }

  private TableRequest request(InputPaths inputs, OptionValues options, ReadScope scope)
      throws InvalidInputException {
    return new TableRequest(
        inputs, TextOptions.parse(options), options.encoding(), scope, workspace.snapshot());
  }

  /**
   * Only the annotation's own module is searched, because other modules may have files of the same
   * name.
   */
  private static SearchPath searchPath(Path sourceFile, String packageName)
      throws InvalidInputException {
    Path sourceRoot = AnnotationElements.sourceRootOf(sourceFile, packageName);
    List<Path> roots = new ArrayList<>(AnnotationElements.resourceFoldersBeside(sourceRoot));
    roots.add(sourceRoot);
    return new SearchPath(AnnotationElements.withPackageFolders(roots, packageName), List.of());
  }

  private void addNote(Path sourceFile, String reason) {
    notes.add(AnnotatedTable.notAppliedNote(sourceFile, reason));
  }
}
