package dev.l10ngen.core.convert;

import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.Declaration;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.ParameterDirective;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Adapts the comment of a base entry to its converted text. */
final class ConvertedComments {
  private ConvertedComments() {}

  /**
   * Returns the comments without the declared types that the converted placeholders no longer
   * accept, such as {@code double} for a plural on Android.
   */
  static Comments withSuitableTypes(IndexedKey key, Text converted, TableEntry.Extras extras) {
    List<Text.RequiredArgument> uses = new ArrayList<>(converted.requiredArguments());
    extras.keyAsFormat().ifPresent(it -> uses.addAll(it.requiredArguments()));
    List<Declaration> declarations = new ArrayList<>();
    for (int index : key.signature().accessorOrder()) {
      key.signature()
          .parameters()
          .get(index)
          .declaration()
          .map(
              it ->
                  it.withType(
                      it.type()
                          .filter(
                              type ->
                                  uses.stream()
                                      .allMatch(
                                          use ->
                                              use.argument() != index + 1 || use.accepts(type)))))
          .ifPresent(declarations::add);
    }
    Comments comments = key.entry().comments();
    // Of several directives, the last one counts.
    return declarations.isEmpty()
        ? comments
        : new Comments(
            comments.above(), comments.trailing() + "\n" + ParameterDirective.write(declarations));
  }
}
