package app;

import dev.l10ngen.GenerateL10n;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The probe that gets its texts from L10nGen. */
@GenerateL10n(
    value = "Localizable.strings",
    templates = {})
final class Ours extends Probe {
  private final List<Method> accessors = new ArrayList<>();

  public static void main(String[] arguments) throws Exception {
    new Ours().print(arguments[0]);
  }

  @Override
  String plain(Locale locale) {
    return L10n.cancelLabel(locale);
  }

  @Override
  String withNumber(Locale locale, long number) {
    return L10n.AppIntents.Error.timedOut(locale, number);
  }

  @Override
  void useAll(Locale locale) throws Exception {
    if (accessors.isEmpty()) {
      collect(L10n.class);
    }
    Map<Class<?>, Object> samples =
        Map.of(
            Locale.class, locale, int.class, 1, long.class, 1L, double.class, 1d, char.class, 'a');
    for (Method accessor : accessors) {
      List<Object> arguments = new ArrayList<>();
      for (Class<?> type : accessor.getParameterTypes()) {
        arguments.add(samples.getOrDefault(type, "a"));
      }
      accessor.invoke(null, arguments.toArray());
    }
  }

  private void collect(Class<?> group) {
    for (Method method : group.getMethods()) {
      if (method.getParameterCount() > 0 && method.getParameterTypes()[0] == Locale.class) {
        accessors.add(method);
      }
    }
    for (Class<?> nested : group.getClasses()) {
      collect(nested);
    }
  }
}
