package dev.l10ngen.core.usage;

import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.usage.code.ResourceLookup;
import dev.l10ngen.core.usage.code.UsageIndex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * All the lookups of localized texts in an app's code.
 *
 * @param fullyLoadedTables the case-folded names of the tables that the code loads as whole files,
 *     so that their keys need not appear in the code
 */
public record KeyUsages(
    List<KeyLookupRecognizer> recognizers, List<KeyUsage> all, Set<String> fullyLoadedTables) {
  /** Returns the lookups that the recognizers and the user's patterns find, cached for the run. */
  public static KeyUsages of(List<KeyLookupRecognizer> recognizers, Workspace workspace) {
    return workspace
        .snapshot()
        .computeIfAbsent(
            List.of(KeyUsages.class, recognizers),
            () -> find(recognizers, workspace.code().usageIndex().value()));
  }

  private static KeyUsages find(List<KeyLookupRecognizer> recognizers, UsageIndex index) {
    List<KeyUsage> all = new ArrayList<>();
    Set<String> fullyLoadedTables = new HashSet<>();
    for (ResourceLookup lookup : index.lookups()) {
      if (lookup.form() == ResourceLookup.Form.USER_PATTERN) {
        Optional<String> table =
            lookup.findArgument("table").flatMap(ResourceLookup.Argument::constantValue);
        all.add(
            new KeyUsage(
                lookup.firstArgument().location(),
                lookup.firstArgument().constantValue(),
                table,
                ""));
        continue;
      }
      for (KeyLookupRecognizer recognizer : recognizers) {
        recognizer.keyUsageOf(lookup).ifPresent(all::add);
        // The default table does not count, because apps open it just to list their languages.
        recognizer
            .tableLoadedBy(lookup)
            .filter(table -> !table.equalsIgnoreCase(recognizer.defaultTableName()))
            .ifPresent(table -> fullyLoadedTables.add(Folders.foldName(table)));
      }
    }
    return new KeyUsages(recognizers, all, fullyLoadedTables);
  }
}
