package dev.l10ngen.processor.emit.handlebars;

import com.github.jknack.handlebars.Context;
import com.github.jknack.handlebars.TagType;
import com.github.jknack.handlebars.Template;
import com.github.jknack.handlebars.TypeSafeTemplate;
import dev.l10ngen.processor.emit.template.RenderLimits;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * Wraps a template, a partial or the body of a loop, so that each use counts towards the limits.
 */
record LimitedTemplate(Template delegate, RenderLimits limits) implements Template {
  @Override
  public void apply(Context context, Writer writer) throws IOException {
    writer.write(apply(context));
  }

  @Override
  public String apply(Context context) throws IOException {
    limits.enter();
    String text = delegate.apply(context);
    limits.exit();
    RenderLimits.checkLength(text.length());
    return text;
  }

  @Override
  public void apply(Object context, Writer writer) throws IOException {
    apply((Context) context, writer);
  }

  @Override
  public String apply(Object context) throws IOException {
    return apply((Context) context);
  }

  @Override
  public String text() {
    return delegate.text();
  }

  @Override
  public String toJavaScript() {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T, S extends TypeSafeTemplate<T>> S as(Class<S> type) {
    throw new UnsupportedOperationException();
  }

  @Override
  public <T> TypeSafeTemplate<T> as() {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<String> collect(TagType... types) {
    return delegate.collect(types);
  }

  @Override
  public List<String> collectReferenceParameters() {
    return delegate.collectReferenceParameters();
  }

  @Override
  public String filename() {
    return delegate.filename();
  }

  @Override
  public int[] position() {
    return delegate.position();
  }
}
