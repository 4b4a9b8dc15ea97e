package dev.l10ngen.processor.kinds.strings.java;

import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.AccessorNamer;
import dev.l10ngen.core.accessors.EnumAccessor;
import dev.l10ngen.core.accessors.EnumAccessorBuilder;
import dev.l10ngen.core.compile.CompiledTables;
import dev.l10ngen.core.compile.TableCompiler;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.pseudo.PseudoLocalizer;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.ClassFileNameCheck;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.kinds.CheckedModel;
import dev.l10ngen.processor.kinds.JobRequest;
import java.util.ArrayList;
import java.util.List;

/** Generates the accessor class and the compiled tables that it reads. */
public record StringsJavaGenerator(TextOptions options, Workspace workspace) {
  /** Generates the class and its tables. If the check found errors, only the class is generated. */
  public Outcome<List<GeneratedOutput>> generate(
      CheckedModel<TableSet> checked, TargetClass target, JobRequest request) {
    TableSet tableSet = checked.model();
    List<StringTable> tables =
        (workspace.settings().pseudoLocales()
                ? tableSet.map(PseudoLocalizer::addPseudoLocales)
                : tableSet)
            .tables();
    List<Finding> findings = new ArrayList<>();
    List<NamedGroup<Accessor>> groups =
        AccessorNamer.assignNames(tables, tableSet.keys(), tableSet.naming(), TargetLanguage.JAVA)
            .collectFindingsInto(findings);
    CompiledTables compiled =
        checked.report().hasErrors()
            ? new CompiledTables(0, List.of())
            : TableCompiler.compile(
                target.qualifiedName(),
                tables,
                tableSet::originOf,
                tableSet.keys(),
                options.isolateArguments());
    if (request.outputs().classOutput().isPresent()) {
      NamedGroup<Accessor> root =
          groups.size() == 1 ? groups.get(0) : new NamedGroup<>("", "", groups, List.of());
      findings.addAll(
          ClassFileNameCheck.findUnencodableNames(
              root, it -> it.key().name(), it -> it.key().entry().position()));
    }
    AccessorClassWriter writer =
        new AccessorClassWriter(
            tableSet.tables(), options.accessors(), workspace.classes().hasDeprecatedForRemoval());
    EnumAccessorBuilder enums = tableSet.enums(workspace.classes());
    findings.addAll(enums.findUnusableEnums());
    // The check has already reported the constants and keys that do not match.
    for (EnumAccessor accessor : enums.build().value()) {
      NamedGroup<Accessor> table =
          groups.stream()
              .filter(it -> it.sourceName().equals(accessor.firstKey().tableName()))
              .findFirst()
              .orElseThrow();
      writer.addEnumAccessor(
          accessor.findGroup(table, tableSet.naming()), accessor.name(tableSet.naming()), accessor);
    }
    List<GeneratedOutput> outputs = new ArrayList<>();
    outputs.add(writer.write(groups, compiled, target).collectFindingsInto(findings));
    compiled
        .files()
        .forEach(file -> outputs.add(new GeneratedOutput.Resource(file.path(), file.bytes())));
    return new Outcome<>(outputs, findings);
  }
}
