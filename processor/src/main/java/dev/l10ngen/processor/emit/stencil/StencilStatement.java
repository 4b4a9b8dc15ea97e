package dev.l10ngen.processor.emit.stencil;

/** A node in the syntax tree of a Stencil template, which appends its output when it runs. */
interface StencilStatement {
  void run(RenderState state, StringBuilder out);

  /** Text outside tags, which is copied to the output unchanged. */
  record VerbatimText(String text) implements StencilStatement {
    @Override
    public void run(RenderState state, StringBuilder out) {
      out.append(text);
    }
  }
}
