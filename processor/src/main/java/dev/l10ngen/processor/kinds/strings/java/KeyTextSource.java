package dev.l10ngen.processor.kinds.strings.java;

import com.palantir.javapoet.CodeBlock;
import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.processor.emit.java.JavadocEscaper;
import java.util.List;
import java.util.stream.Collectors;

/** The text of one key. */
record KeyTextSource(String name, Accessor accessor) implements TextSource {
  @Override
  public String summary() {
    return "\"" + JavadocEscaper.escape(entry().displayText()) + "\"\n\n";
  }

  @Override
  public String details() {
    String comment =
        entry()
            .comments()
            .documentation()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining(" "));
    return (comment.isEmpty() ? "" : "<p>" + JavadocEscaper.escape(comment) + "\n\n")
        + ("<p>Key: \"" + JavadocEscaper.escape(entry().key()) + "\"\n\n");
  }

  @Override
  public TableEntry entry() {
    return accessor.key().entry();
  }

  @Override
  public Signature signature() {
    return accessor.key().signature();
  }

  @Override
  public List<String> argumentNames() {
    return accessor.parameterNames();
  }

  @Override
  public List<Integer> bitArguments() {
    return TextSource.bitArgumentsOf(accessor.key());
  }

  @Override
  public CodeBlock body(CodeBlock call) {
    return TextSource.returnText(call, accessor.key(), argumentNames());
  }

  @Override
  public boolean isList() {
    return entry().hasFlag(TableEntry.EntryFlag.LIST);
  }

  @Override
  public boolean isStale() {
    return entry().hasFlag(TableEntry.EntryFlag.STALE);
  }
}
