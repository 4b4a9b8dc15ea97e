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
 * Wraps one variant of an Android project. The Android plugin's API is called by reflection,
 * because it is published only in Google's repository, which L10nGen's build does not use.
 */
record AndroidVariant(Object variant) {

  static void forEach(Project project, Consumer<AndroidVariant> action) {
    Object components = project.getExtensions().getByName("androidComponents");
    Action<Object> variantAction = variant -> action.accept(new AndroidVariant(variant));
    invokeMethod(
        components,
        "onVariants",
        invokeMethod(invokeMethod(components, "selector"), "all"),
        variantAction);
  }

  /**
   * Adds the output of a task to the variant as a generated source folder.
   *
   * @param sourceType "Java", "Resources" or "Res"
   */
  <T extends Task> void add(
      String sourceType,
      TaskProvider<T> task,
      Class<T> taskType,
      Function<T, DirectoryProperty> output) {
    Object folders = invokeMethod(invokeMethod(variant, "getSources"), "get" + sourceType);
    Class<?> functionType =
        Stream.of(folders.getClass().getMethods())
            .filter(it -> it.getName().equals("addGeneratedSourceDirectory"))
            .findFirst()
            .orElseThrow()
            .getParameterTypes()[1];
    // The API expects a Kotlin function, whose interface is not available at compile time.
    Object outputFunction =
        Proxy.newProxyInstance(
            functionType.getClassLoader(),
            new Class<?>[] {functionType},
            (proxy, method, arguments) ->
                method.getName().equals("invoke")
                    ? output.apply(taskType.cast(arguments[0]))
                    : method.invoke(output, arguments));
    invokeMethod(folders, "addGeneratedSourceDirectory", task, outputFunction);
  }

  /** Excludes the Java resources that match these patterns from the APK. */
  void exclude(List<String> patterns) {
    invokeMethod(
        invokeMethod(
            invokeMethod(invokeMethod(variant, "getPackaging"), "getResources"), "getExcludes"),
        "addAll",
        patterns);
  }

  private static Object invokeMethod(Object target, String methodName, Object... arguments) {
    try {
      for (Method method : target.getClass().getMethods()) {
        Class<?>[] parameterTypes = method.getParameterTypes();
        if (method.getName().equals(methodName)
            && parameterTypes.length == arguments.length
            && IntStream.range(0, parameterTypes.length)
                .allMatch(i -> parameterTypes[i].isInstance(arguments[i]))) {
          return Objects.requireNonNullElse(method.invoke(target, arguments), Void.TYPE);
        }
      }
      throw new NoSuchMethodException(methodName);
    } catch (ReflectiveOperationException e) {
      throw new GradleException(
          "L10nGen cannot call " + methodName + " in this version of the Android plugin.", e);
    }
  }
}
