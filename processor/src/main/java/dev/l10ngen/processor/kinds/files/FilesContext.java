package dev.l10ngen.processor.kinds.files;

import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.emit.template.SwiftOrder;
import dev.l10ngen.processor.emit.template.Values;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.naming.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** What templates see of files. */
final class FilesContext {
  private FilesContext() {}

  static Map<String, Object> of(List<ListedFile> files) {
    return Map.of("groups", folders(files, ListedFile::group, 0));
  }

  /** The files shared out among folders, whose own files lie at this depth. */
  private static List<Map<String, Object>> folders(
      List<ListedFile> files, Function<ListedFile, String> folderOf, int depth) {
    Map<String, List<ListedFile>> byFolder = new TreeMap<>(SwiftOrder::compareIgnoringCase);
    files.forEach(
        file ->
            byFolder.computeIfAbsent(folderOf.apply(file), unused -> new ArrayList<>()).add(file));
    List<Map<String, Object>> folders = new ArrayList<>();
    byFolder.forEach((name, inside) -> folders.add(folder(name, inside, depth)));
    return folders;
  }

  private static Map<String, Object> folder(String name, List<ListedFile> inside, int depth) {
    List<Map<String, Object>> own =
        inside.stream()
            .filter(file -> file.folders().size() == depth)
            .sorted(Comparator.comparing(ListedFile::name, SwiftOrder::compareIgnoringCase))
            .map(ListedFile::fields)
            .toList();
    List<ListedFile> deeper =
        inside.stream().filter(file -> file.folders().size() > depth).toList();
    Map<String, Object> fields = new TreeMap<>(Map.of("name", name));
    if (!own.isEmpty()) {
      fields.put("files", own);
    }
    if (!deeper.isEmpty()) {
      fields.put("directories", folders(deeper, file -> file.folders().get(depth), depth + 1));
    }
    return fields;
  }

  /** With the names that the bundled templates use, as {@code nested} and {@code flat}. */
  static Map<String, Object> withAccessors(
      List<ListedFile> files, Nesting nesting, Map<String, Object> parameters) {
    return new Fields(
        of(files),
        name ->
            name.equals("nested") || name.equals("flat")
                ? accessors(files, nesting, name.equals("nested"), parameters)
                : null);
  }

  private static Object accessors(
      List<ListedFile> files, Nesting nesting, boolean nested, Map<String, Object> parameters) {
    boolean withExtension = Values.isTrue(parameters.getOrDefault("useExtension", true));
    int inputs = (int) files.stream().map(ListedFile::group).distinct().count();
    List<Candidate<ListedFile>> candidates = new ArrayList<>();
    for (ListedFile file : files) {
      List<String> groups = new ArrayList<>(nesting.groupsOf(file.group(), inputs));
      groups.addAll(nested ? file.folders() : List.of());
      String name = withExtension ? file.name() + "." + file.extension() : file.name();
      String variety = String.join("/", file.folders()) + "." + file.extension();
      candidates.add(ConstantNames.candidate(groups, name, variety, file.position(), file));
    }
    // A folder of this name would hide the type from the accessors beside it.
    Set<String> taken = Set.of(String.valueOf(parameters.getOrDefault("resourceTypeName", "File")));
    return ConstantNames.context(
        ConstantNames.of(nesting.root(), candidates, Language.SWIFT, taken), ListedFile::fields);
  }
}
