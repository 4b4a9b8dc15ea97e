package dev.l10ngen.processor.kinds.files;

import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import dev.l10ngen.processor.kinds.TypeNesting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Builds the context that templates receive for the {@code files} command. */
final class FilesContext {
  private FilesContext() {}

  static Map<String, Object> of(List<ListedFile> files) {
    return Map.of("groups", groupByFolder(files, ListedFile::groupName, 0));
  }

  /**
   * Groups the files by folder, and returns the fields of each folder.
   *
   * @param depth the number of folders between the input and the files directly in these folders
   */
  private static List<Map<String, Object>> groupByFolder(
      List<ListedFile> files, Function<ListedFile, String> folderOf, int depth) {
    Map<String, List<ListedFile>> byFolder = new TreeMap<>(SwiftStringOrder::compareIgnoringCase);
    files.forEach(
        file ->
            byFolder.computeIfAbsent(folderOf.apply(file), unused -> new ArrayList<>()).add(file));
    List<Map<String, Object>> folders = new ArrayList<>();
    byFolder.forEach((name, folderFiles) -> folders.add(folderFields(name, folderFiles, depth)));
    return folders;
  }

  private static Map<String, Object> folderFields(String name, List<ListedFile> files, int depth) {
    List<Map<String, Object>> directFiles =
        files.stream()
            .filter(file -> file.folders().size() == depth)
            .sorted(Comparator.comparing(ListedFile::name, SwiftStringOrder::compareIgnoringCase))
            .map(ListedFile::fields)
            .toList();
    List<ListedFile> nestedFiles =
        files.stream().filter(file -> file.folders().size() > depth).toList();
    Map<String, Object> fields = new TreeMap<>(Map.of("name", name));
    if (!directFiles.isEmpty()) {
      fields.put("files", directFiles);
    }
    if (!nestedFiles.isEmpty()) {
      fields.put(
          "directories", groupByFolder(nestedFiles, file -> file.folders().get(depth), depth + 1));
    }
    return fields;
  }

  /**
   * Returns the context with the fields {@code nested} and {@code flat} added, which contain the
   * accessor names for the bundled templates.
   */
  static Map<String, Object> withAccessors(
      List<ListedFile> files, TypeNesting nesting, Map<String, Object> parameters) {
    return new ContextMap(
        of(files),
        name ->
            name.equals("nested") || name.equals("flat")
                ? accessorsContext(files, nesting, name.equals("nested"), parameters)
                : null);
  }

  private static Object accessorsContext(
      List<ListedFile> files, TypeNesting nesting, boolean nested, Map<String, Object> parameters) {
    boolean withExtension = ContextValues.isTruthy(parameters.getOrDefault("useExtension", true));
    int inputCount = (int) files.stream().map(ListedFile::groupName).distinct().count();
    List<NameCandidate<ListedFile>> candidates = new ArrayList<>();
    for (ListedFile file : files) {
      List<String> groups = new ArrayList<>(nesting.groupsOf(file.groupName(), inputCount));
      groups.addAll(nested ? file.folders() : List.of());
      String name = withExtension ? file.name() + "." + file.extension() : file.name();
      String discriminator = String.join("/", file.folders()) + "." + file.extension();
      candidates.add(ConstantNamer.candidate(groups, name, discriminator, file.position(), file));
    }
    // The name is reserved because a folder with this name would shadow the resource type for the
    // accessors next to it.
    Set<String> reservedNames =
        Set.of(String.valueOf(parameters.getOrDefault("resourceTypeName", "File")));
    return ConstantNamer.toTemplateContext(
        ConstantNamer.assignNames(nesting.root(), candidates, TargetLanguage.SWIFT, reservedNames),
        ListedFile::fields);
  }
}
