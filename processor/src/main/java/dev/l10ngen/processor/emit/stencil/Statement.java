package dev.l10ngen.processor.emit.stencil;

/** One node of a template's tree. */
interface Statement {
  void run(Execution execution, StringBuilder out);

  /** Text that is written as it is. */
  record Write(String text) implements Statement {
    @Override
    public void run(Execution execution, StringBuilder out) {
      out.append(text);
    }
  }
}
