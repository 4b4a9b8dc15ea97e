package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.SourceText;
import java.util.List;

/** Extracts keys and texts from the parsed tree of a property list or a String Catalog. */
final class EntryNodes {

  private EntryNodes() {}

  static List<DataNode.Member> membersWithinKeyLimit(DataNode.Dict dict)
      throws InvalidInputException {
    InputLimit.KEYS.check(dict.members().size(), dict.position());
    return dict.members();
  }

  static SourceText keyOf(DataNode.Member member) {
    return new SourceText(member.name(), member.position());
  }

  static SourceText textOf(DataNode.Member member) throws InvalidInputException {
    return textOf(member.value().asString("the text of \"" + member.name() + "\""));
  }

  static SourceText textOf(DataNode.StringValue string) {
    return new SourceText(string.value(), string.position());
  }
}
