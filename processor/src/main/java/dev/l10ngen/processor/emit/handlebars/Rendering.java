package dev.l10ngen.processor.emit.handlebars;

import com.github.jknack.handlebars.Context;
import com.github.jknack.handlebars.EscapingStrategy;
import com.github.jknack.handlebars.Handlebars;
import com.github.jknack.handlebars.HandlebarsError;
import com.github.jknack.handlebars.HandlebarsException;
import com.github.jknack.handlebars.Options;
import com.github.jknack.handlebars.Template;
import com.github.jknack.handlebars.cache.TemplateCache;
import dev.l10ngen.processor.emit.template.Budget;
import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.emit.template.Parameters;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.emit.template.TemplateFile;
import dev.l10ngen.processor.emit.template.TemplateProblems;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.emit.template.Values;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import java.io.IOException;
import java.util.Deque;
import java.util.Map;
import java.util.Set;

/** One run of Handlebars, which can reach its context, its partials and our helpers alone. */
public final class Rendering {
  // The others read files and resource bundles, or run JavaScript.
  private static final Set<String> KEPT_HELPERS = Set.of("each", "with", "lookup");

  private final Budget budget = new Budget();

  private final Sources sources;

  Rendering(Sources.Partials partials) {
    this.sources = new Sources(partials, budget);
  }

  /** Renders a context, which is made of what {@link Values} allows. */
  public static String render(
      Templates templates, TemplateFile file, TemplateCall call, Map<String, Object> context)
      throws Refusal {
    Map<String, Object> all =
        Fields.adding(context, Map.of("param", Parameters.completed(call.parameters())));
    return new Rendering(name -> templates.partial(name, call.template())).of(file, all);
  }

  private String of(TemplateFile file, Map<String, Object> values) throws Refusal {
    Context context = Context.newBuilder(values).resolver(new Resolver()).build();
    Position start = file.source().at(0);
    try {
      return handlebars().compile(sources.add(file)).apply(context);
    } catch (HandlebarsException e) {
      throw new Refusal(explain(e, start));
    } catch (Fault fault) {
      throw new Refusal(fault.at(start));
    } catch (StackOverflowError e) {
      throw new Refusal(TemplateProblems.PAST_LIMIT.at(start, "blocks within blocks"));
    } catch (OutOfMemoryError e) {
      if (file.bundled()) {
        throw e;
      }
      throw new Refusal(TemplateProblems.PAST_LIMIT.at(start, "the memory, for a template's text"));
    } catch (IOException | RuntimeException e) {
      // The parser lets some slips out as whatever they happened to cause.
      throw new Refusal(TemplateProblems.BROKEN.at(start, "this is not a Handlebars template"));
    }
  }

  Handlebars handlebars() {
    Handlebars handlebars =
        new Handlebars(sources)
            .with((TemplateCache) sources)
            .with(EscapingStrategy.NOOP)
            .prettyPrint(true)
            .infiniteLoops(true);
    handlebars.helpers().removeIf(helper -> !KEPT_HELPERS.contains(helper.getKey()));
    Blocks.register(handlebars, budget);
    handlebars.registerDecorator("inline", this::defineInline);
    TemplateHelpers.register(handlebars);
    return handlebars;
  }

  private void defineInline(Template body, Options options) {
    Deque<Map<String, Template>> scopes = options.data(Context.INLINE_PARTIALS);
    scopes.getLast().put(Values.text(options.param(0)), new CountedTemplate("", body, budget));
  }

  private Finding explain(HandlebarsException e, Position start) {
    HandlebarsError error = e.getError();
    if (error == null) {
      return TemplateProblems.BROKEN.at(start, "this is not a Handlebars template");
    }
    Position position =
        sources.file(error.filename).map(it -> it.at(error.line, error.column + 1)).orElse(start);
    if (e.getCause() instanceof Fault fault) {
      return fault.at(position);
    }
    if (error.reason.startsWith("The partial")) {
      return TemplateProblems.NO_PARTIAL.at(position, sources.missing());
    }
    return TemplateProblems.BROKEN.at(
        position, error.reason.replaceFirst("^[\\w.]+(Exception|Error): ", ""));
  }
}
