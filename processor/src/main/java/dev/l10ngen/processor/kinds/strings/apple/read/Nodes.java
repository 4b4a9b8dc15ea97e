package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import java.util.List;

/** What the property-list and catalog readers both ask of a tree. */
final class Nodes {

  private Nodes() {}

  static List<Node.Member> keys(Node.Dict dict) throws Refusal {
    Limit.KEYS.check(dict.members().size(), dict.position());
    return dict.members();
  }

  static Quote key(Node.Member member) {
    return new Quote(member.name(), member.position());
  }

  static Quote quote(Node.Member member) throws Refusal {
    return quote(member.value().asString("the text of \"" + member.name() + "\""));
  }

  static Quote quote(Node.Str string) {
    return new Quote(string.value(), string.position());
  }
}
