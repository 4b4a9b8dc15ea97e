package dev.l10ngen.processor.emit.stencil;

/** One node of a template's tree. */
interface StencilStatement {
  void run(RenderState execution, StringBuilder out);

  /** Text that is written as it is. */
  record VerbatimText(String text) implements StencilStatement {
    @Override
    public void run(RenderState execution, StringBuilder out) {
      out.append(text);
    }
  }
}
