package dev.l10ngen.processor.kinds;

import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One kind of resource: it reads its files into a model, checks that, and describes it to Java and
 * to templates. It writes nothing.
 *
 * @param <M> its model of all the inputs of one request
 */
public interface Kind<M> {
  /** The outermost generated type, where nothing says otherwise. */
  String usualName();

  /** An input to show in the help. */
  String example();

  /** The extensions of its files and bundles, in lower case. */
  List<String> extensions();

  /** What {@code --option} may set. An annotation's elements of these names set the same. */
  default List<String> options() {
    return List.of(Options.ENCODING);
  }

  Templates templates();

  /** What could be read. */
  Outcome<M> read(Request request, Workspace workspace) throws Refusal;

  /** What is wrong, at the user's severities, and what is fit to generate from. */
  default Checked<M> check(Outcome<M> read, Request request, Workspace workspace) {
    return new Checked<>(read.value(), Report.of(workspace.settings().apply(read.findings())));
  }

  /**
   * The names that the app's code asks for and none of these models has, at the user's severities.
   */
  default Report undefined(List<Outcome<M>> all, Workspace workspace) {
    return Report.EMPTY;
  }

  /** The class, and the files that it loads. After an error only the class is kept. */
  Outcome<List<Output>> java(
      Checked<M> checked, JavaTarget target, Request request, Workspace workspace) throws Refusal;

  /**
   * Parts of a context may be made as a template reads them, so {@code findings} can grow later.
   */
  Contexts contexts(M model, List<Finding> findings);

  /** The parameters that a template gets where the user gives none. */
  default Map<String, Object> parameters(M model) {
    return Map.of();
  }

  /** Whether an annotation that names no template gets the default one beside its class. */
  default boolean wantsDefaultTemplate(M model, Request request) {
    return true;
  }

  /** The files of other platforms that the request asks for. */
  default Outcome<List<Output>> converted(M model, Request request) throws Refusal {
    return new Outcome<>(List.of(), List.of());
  }

  /** What follows the class's name in the name of the type that this template writes. */
  default String typeSuffix(String template) {
    return "";
  }

  /** The files by which to find an input in places that cannot be listed, such as a class path. */
  default List<String> probes(String input, Options options) throws Refusal {
    return List.of(input);
  }

  /** The files that reading takes in, where its inputs do not name them all. */
  default List<Path> companions(Request request, Workspace workspace) throws Refusal {
    return List.of();
  }

  /**
   * Shares out what {@code check} has found among requests, each as the names of its inputs.
   *
   * @param found the files below each of the paths that the user named
   */
  default List<List<String>> divide(Map<Path, List<Path>> found, Snapshot snapshot) throws Refusal {
    List<String> all =
        found.values().stream().flatMap(List::stream).map(Path::toString).distinct().toList();
    return all.isEmpty() ? List.of() : List.of(all);
  }
}
