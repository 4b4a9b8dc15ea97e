package dev.l10ngen.processor.emit.handlebars;

import com.github.jknack.handlebars.Context;
import com.github.jknack.handlebars.EscapingStrategy;
import com.github.jknack.handlebars.Handlebars;
import com.github.jknack.handlebars.HandlebarsError;
import com.github.jknack.handlebars.HandlebarsException;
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

/** One run of Handlebars, which can reach its context, its partials and our helpers alone. */
public final class HandlebarsRenderer {
  // The others read files and resource bundles, or run JavaScript.
  private static final Set<String> ALLOWED_BUILT_IN_HELPERS = Set.of("each", "with", "lookup");

  private final RenderLimits limits = new RenderLimits();

  private final CachingTemplateLoader loader;

  HandlebarsRenderer(CachingTemplateLoader.PartialFinder partials) {
    this.loader = new CachingTemplateLoader(partials, limits);
  }

  /** Renders a context, which is made of what {@link ContextValues} allows. */
  public static String render(
      TemplateRegistry templates,
      TemplateFile file,
      TemplateInvocation call,
      Map<String, Object> context)
      throws InvalidInputException {
    Map<String, Object> all =
        ContextMap.withFields(
            context, Map.of("param", TemplateParameters.withAccessLevel(call.parameters())));
    return new HandlebarsRenderer(name -> templates.findPartial(name, call.template()))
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
    } catch (TemplateException fault) {
      throw new InvalidInputException(fault.findingAt(start));
    } catch (StackOverflowError e) {
      throw new InvalidInputException(
          TemplateProblems.LIMIT_EXCEEDED.at(start, "blocks within blocks"));
    } catch (OutOfMemoryError e) {
      if (file.bundled()) {
        throw e;
      }
      throw new InvalidInputException(
          TemplateProblems.LIMIT_EXCEEDED.at(start, "the memory, for a template's text"));
    } catch (IOException | RuntimeException e) {
      // The parser lets some slips out as whatever they happened to cause.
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
    BlockHelpers.register(handlebars, limits);
    handlebars.registerDecorator("inline", this::defineInlinePartial);
    TemplateHelpers.register(handlebars);
    return handlebars;
  }

  private void defineInlinePartial(Template body, Options options) {
    Deque<Map<String, Template>> scopes = options.data(Context.INLINE_PARTIALS);
    scopes
        .getLast()
        .put(ContextValues.asString(options.param(0)), new LimitedTemplate("", body, limits));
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
    if (e.getCause() instanceof TemplateException fault) {
      return fault.findingAt(position);
    }
    if (error.reason.startsWith("The partial")) {
      return TemplateProblems.UNKNOWN_PARTIAL.at(position, loader.lastMissingPartial());
    }
    return TemplateProblems.INVALID_TEMPLATE.at(
        position, error.reason.replaceFirst("^[\\w.]+(Exception|Error): ", ""));
  }
}
