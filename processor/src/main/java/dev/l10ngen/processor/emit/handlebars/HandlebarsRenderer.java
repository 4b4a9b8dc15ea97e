package dev.l10ngen.processor.emit.handlebars;

import com.github.jknack.handlebars.Context;
import com.github.jknack.handlebars.EscapingStrategy;
import com.github.jknack.handlebars.Handlebars;
import com.github.jknack.handlebars.HandlebarsError;
import com.github.jknack.handlebars.HandlebarsException;
import com.github.jknack.handlebars.Helper;
import com.github.jknack.handlebars.Options;
import com.github.jknack.handlebars.Template;
import com.github.jknack.handlebars.cache.TemplateCache;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.RenderLimits;
import dev.l10ngen.processor.emit.template.TemplateException;
import dev.l10ngen.processor.emit.template.TemplateFile;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.emit.template.TemplateParameters;
import dev.l10ngen.processor.emit.template.TemplateProblems;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import java.io.IOException;
import java.util.Deque;
import java.util.Map;
import java.util.Set;

/**
 * Renders one Handlebars template, which can reach only its context, its partials and safe helpers.
 */
public final class HandlebarsRenderer {
  // The other built-in helpers read files and resource bundles, or run JavaScript.
  private static final Set<String> ALLOWED_BUILT_IN_HELPERS =
      Set.of("if", "unless", "each", "with", "lookup");

  private final RenderLimits limits = new RenderLimits();

  private final CachingTemplateLoader loader;

  HandlebarsRenderer(CachingTemplateLoader.PartialFinder partials) {
    this.loader = new CachingTemplateLoader(partials, limits);
  }

  /** Renders a template with a context of the types that {@link ContextValues} allows. */
  public static String render(
      TemplateRegistry templates,
      TemplateFile file,
      TemplateInvocation invocation,
      Map<String, Object> context)
      throws InvalidInputException {
    Map<String, Object> all =
        ContextMap.withFields(
            context, Map.of("param", TemplateParameters.withAccessLevel(invocation.parameters())));
    return new HandlebarsRenderer(name -> templates.findPartial(name, invocation.template()))
        .renderFile(file, all);
  }

  private String renderFile(TemplateFile file, Map<String, Object> values)
      throws InvalidInputException {
    Context context = Context.newBuilder(values).resolver(new ContextValueResolver()).build();
    Position start = file.source().positionAt(0);
    try {
      return createHandlebars().compile(loader.add(file)).apply(context);
    } catch (HandlebarsException e) {
      throw new InvalidInputException(toFinding(e, start));
    } catch (TemplateException failure) {
      throw new InvalidInputException(failure.findingAt(start));
    } catch (StackOverflowError e) {
      throw new InvalidInputException(TemplateProblems.LIMIT_EXCEEDED.at(start, "nested blocks"));
    } catch (OutOfMemoryError e) {
      if (file.bundled()) {
        throw e;
      }
      throw new InvalidInputException(
          TemplateProblems.LIMIT_EXCEEDED.at(start, "available memory for a template's output"));
    } catch (IOException | RuntimeException e) {
      // Handlebars' parser throws arbitrary exceptions for some syntax errors.
      throw new InvalidInputException(
          TemplateProblems.INVALID_TEMPLATE.at(start, "this is not a Handlebars template"));
    }
  }

  Handlebars createHandlebars() {
    Handlebars handlebars =
        new Handlebars(loader)
            .with((TemplateCache) loader)
            .with(EscapingStrategy.NOOP)
            .prettyPrint(true)
            .infiniteLoops(true);
    handlebars.helpers().removeIf(helper -> !ALLOWED_BUILT_IN_HELPERS.contains(helper.getKey()));
    limitLoops(handlebars);
    handlebars.registerDecorator("inline", this::defineInlinePartial);
    TemplateHelpers.register(handlebars);
    return handlebars;
  }

  /** Wraps the built-in {@code each}, so that every iteration counts towards the limits. */
  private void limitLoops(Handlebars handlebars) {
    Helper<Object> each = handlebars.helper("each");
    handlebars.registerHelper(
        "each",
        (items, options) -> {
          Options limited =
              new Options(
                  handlebars,
                  options.helperName,
                  options.tagType,
                  options.context,
                  new LimitedTemplate(options.fn, limits),
                  options.inverse,
                  options.params,
                  options.hash,
                  options.blockParams);
          CharSequence text = (CharSequence) each.apply(items, limited);
          RenderLimits.checkLength(text.length());
          // Handlebars' buffer has no toString of its own.
          return text.subSequence(0, text.length());
        });
  }

  private void defineInlinePartial(Template body, Options options) {
    Deque<Map<String, Template>> scopes = options.data(Context.INLINE_PARTIALS);
    scopes
        .getLast()
        .put(ContextValues.asString(options.param(0)), new LimitedTemplate(body, limits));
  }

  private Finding toFinding(HandlebarsException e, Position start) {
    HandlebarsError error = e.getError();
    if (error == null) {
      return TemplateProblems.INVALID_TEMPLATE.at(start, "this is not a Handlebars template");
    }
    Position position =
        loader
            .findFile(error.filename)
            .map(it -> it.positionAt(error.line, error.column + 1))
            .orElse(start);
    if (e.getCause() instanceof TemplateException failure) {
      return failure.findingAt(position);
    }
    if (error.reason.startsWith("The partial")) {
      return TemplateProblems.UNKNOWN_PARTIAL.at(position, loader.lastMissingPartial());
    }
    return TemplateProblems.INVALID_TEMPLATE.at(
        position, error.reason.replaceFirst("^[\\w.]+(Exception|Error): ", ""));
  }
}
