package dev.l10ngen.gradle;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.tasks.TaskProvider;

/**
 * One variant of an Android project. Its API is called by name, since only Google's repository has
 * it, and L10nGen builds without that.
 */
record AndroidVariant(Object variant) {

  static void forEach(Project project, Consumer<AndroidVariant> action) {
    Object components = project.getExtensions().getByName("androidComponents");
    Action<Object> each = variant -> action.accept(new AndroidVariant(variant));
    call(components, "onVariants", call(call(components, "selector"), "all"), each);
  }

  /** {@code kind} is "Java", "Resources" or "Res". */
  <T extends Task> void add(
      String kind, TaskProvider<T> task, Class<T> type, Function<T, DirectoryProperty> output) {
    Object folders = call(call(variant, "getSources"), "get" + kind);
    Class<?> function =
        Stream.of(folders.getClass().getMethods())
            .filter(it -> it.getName().equals("addGeneratedSourceDirectory"))
            .findFirst()
            .orElseThrow()
            .getParameterTypes()[1];
    Object wiring =
        Proxy.newProxyInstance(
            function.getClassLoader(),
            new Class<?>[] {function},
            (proxy, method, arguments) ->
                method.getName().equals("invoke")
                    ? output.apply(type.cast(arguments[0]))
                    : method.invoke(output, arguments));
    call(folders, "addGeneratedSourceDirectory", task, wiring);
  }

  /** Keeps Java resources out of the APK. */
  void exclude(List<String> patterns) {
    call(
        call(call(call(variant, "getPackaging"), "getResources"), "getExcludes"),
        "addAll",
        patterns);
  }

  private static Object call(Object target, String name, Object... arguments) {
    try {
      for (Method method : target.getClass().getMethods()) {
        Class<?>[] types = method.getParameterTypes();
        if (method.getName().equals(name)
            && types.length == arguments.length
            && IntStream.range(0, types.length).allMatch(i -> types[i].isInstance(arguments[i]))) {
          return Objects.requireNonNullElse(method.invoke(target, arguments), Void.TYPE);
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException e) {
      throw new GradleException(
          "L10nGen cannot call " + name + " in this version of the Android plugin.", e);
    }
  }
}
