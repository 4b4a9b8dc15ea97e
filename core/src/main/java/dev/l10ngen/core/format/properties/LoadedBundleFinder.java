package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.CodeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the bundles that the app's code passes to {@code ResourceBundle.getBundle}, whatever their
 * names.
 */
final class LoadedBundleFinder {
  private static final Pattern CALL =
      Pattern.compile("\\bgetBundle\\(\\s*+(?:\"([\\w./-]++)\"|(\\w++)\\s*+[,)])");

  private LoadedBundleFinder() {}

  static List<Path> find(List<Path> files, Workspace workspace) throws InvalidInputException {
    Set<String> loaded =
        files.isEmpty()
            ? Set.of()
            : workspace.code().searchCode("getBundle(").stream()
                .flatMap(LoadedBundleFinder::findNames)
                .collect(Collectors.toSet());
    List<Path> found = new ArrayList<>();
    for (Path file : files) {
      if (loaded.stream()
              .anyMatch(
                  it -> file.endsWith(it.replace('.', '/') + "." + PropertiesBundleIndex.EXTENSION))
          && !PropertiesBundleIndex.findBundleOf(file, workspace.snapshot()).hasSettingsName()) {
        found.add(file);
      }
    }
    return found;
  }

  private static Stream<String> findNames(CodeFile file) {
    String code = file.withoutComments();
    return CALL.matcher(code)
        .results()
        .flatMap(
            call ->
                call.group(1) != null
                    ? Stream.of(call.group(1))
                    : findConstant(call.group(2), code));
  }

  private static Stream<String> findConstant(String name, String code) {
    return Pattern.compile("\\b" + name + "\\s*+=\\s*+\"([\\w./-]++)\"")
        .matcher(code)
        .results()
        .map(it -> it.group(1));
  }
}
