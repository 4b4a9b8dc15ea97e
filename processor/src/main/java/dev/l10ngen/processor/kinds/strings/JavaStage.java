package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.ClassFileNames;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.kinds.Checked;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.AccessorClass;
import dev.l10ngen.processor.kinds.strings.accessors.AccessorNames;
import dev.l10ngen.processor.kinds.strings.compile.CompiledTables;
import dev.l10ngen.processor.kinds.strings.compile.TableCompiler;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.pseudo.PseudoLocales;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes the Java class and the tables that it reads. */
final class JavaStage {
  private JavaStage() {}

  /** After an error no tables are compiled. */
  static Outcome<List<Output>> run(
      Checked<TableSet> checked, JavaTarget target, Request request, Settings settings) {
    Options options = request.options();
    TableSet set = checked.model();
    List<Table> tables = (settings.pseudoLocales() ? set.map(PseudoLocales::addTo) : set).tables();
    List<Finding> findings = new ArrayList<>();
    List<Group<Accessor>> groups =
        AccessorNames.of(tables, set.keys(), set.names(), Language.JAVA).collect(findings);
    CompiledTables compiled =
        checked.report().failed()
            ? new CompiledTables(0, List.of(Locale.ENGLISH), List.of())
            : TableCompiler.compile(
                target.qualifiedName(),
                tables,
                set.keys(),
                options.isOn(StringsOptions.ISOLATE_ARGUMENTS));
    if (request.classOutput().isPresent()) {
      Group<Accessor> all =
          groups.size() == 1 ? groups.get(0) : new Group<>("", "", groups, List.of());
      findings.addAll(
          ClassFileNames.unstorable(all, it -> it.key().name(), it -> it.key().entry().position()));
    }
    List<Output> outputs = new ArrayList<>();
    outputs.add(
        AccessorClass.write(set.tables(), groups, compiled, target, options.isOn("deferred"))
            .collect(findings));
    compiled.files().forEach(file -> outputs.add(new Output.Resource(file.path(), file.bytes())));
    return new Outcome<>(outputs, findings);
  }
}
