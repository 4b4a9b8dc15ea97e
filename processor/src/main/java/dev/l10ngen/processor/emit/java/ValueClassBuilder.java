package dev.l10ngen.processor.emit.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Builds the source of a small immutable nested class, such as the type of a font constant. Its
 * constructor is private, so only the enclosing generated class can create instances.
 */
public final class ValueClassBuilder {
  public static final ClassName STRING = ClassName.get(String.class);

  private final ClassName className;
  private final TypeSpec.Builder type;
  private final MethodSpec.Builder constructor =
      MethodSpec.constructorBuilder()
          .addJavadoc("Only the constants call this constructor.\n\n")
          .addModifiers(Modifier.PRIVATE);

  public ValueClassBuilder(ClassName name, String description) {
    this.className = name;
    this.type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("$L\n", description);
  }

  public static ClassName nestedClassName(TargetClass target, String name) {
    return ClassName.get(target.packageName(), target.className(), name);
  }

  /**
   * Adds a field and its constructor parameter. An array becomes a varargs parameter, so it must be
   * added last.
   */
  public ValueClassBuilder addField(TypeName fieldType, String fieldName, String description) {
    type.addField(
        FieldSpec.builder(fieldType, fieldName, Modifier.PRIVATE, Modifier.FINAL)
            .addJavadoc("Stores $L.\n", description)
            .build());
    constructor
        .addParameter(fieldType, fieldName)
        .addJavadoc("@param $L $L\n", fieldName, description)
        .varargs(fieldType instanceof ArrayTypeName)
        .addStatement("this.$L = $L", fieldName, fieldName);
    return this;
  }

  /** Adds a field and a getter of the same name. */
  public ValueClassBuilder addProperty(TypeName fieldType, String fieldName, String description) {
    return addField(fieldType, fieldName, description)
        .addGetter(fieldType, fieldName, description, CodeBlock.of("$L", fieldName));
  }

  public ValueClassBuilder addGetter(
      TypeName returnType, String methodName, String description, CodeBlock value) {
    return addMethod(
        methodBuilder(returnType, methodName, description, List.of())
            .addStatement("return $L", value));
  }

  public ValueClassBuilder addMethod(MethodSpec.Builder method) {
    type.addMethod(method.build());
    return this;
  }

  /**
   * Adds the field {@code resource}, and the methods {@code url()} and {@code open()} that load it
   * from the class path.
   */
  public ValueClassBuilder addResourceMethods() {
    return addField(STRING, "resource", "the file's name on the class path")
        .addMethod(
            methodBuilder(ClassName.get(URL.class), "url", "where the file is", List.of())
                .addStatement("$T url = getClass().getResource(resource)", URL.class)
                .beginControlFlow("if (url == null)")
                .addStatement(
                    "throw new $T(resource + $S)",
                    IllegalStateException.class,
                    " was not packaged with " + className.topLevelClassName().simpleName())
                .endControlFlow()
                .addStatement("return url"))
        .addMethod(openMethodBuilder("url().openStream()"));
  }

  public static MethodSpec.Builder openMethodBuilder(String streamExpression) {
    return methodBuilder(
            ClassName.get(InputStream.class),
            "open",
            "the bytes, for the caller to close",
            List.of())
        .addJavadoc("@throws $T if the file cannot be read\n", IOException.class)
        .addException(IOException.class)
        .addStatement("return $L", streamExpression);
  }

  /** Returns a builder for a public method, with Javadoc for its result and each parameter. */
  public static MethodSpec.Builder methodBuilder(
      TypeName returnType, String methodName, String description, List<Parameter> parameters) {
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(methodName)
            .addModifiers(Modifier.PUBLIC)
            .returns(returnType)
            .addJavadoc("Returns $L.\n\n", description);
    for (Parameter parameter : parameters) {
      spec.addParameter(parameter.type(), parameter.name())
          .addJavadoc("@param $L $L\n", parameter.name(), parameter.doc());
    }
    return spec.addJavadoc("@return $L\n", description);
  }

  /** A parameter of a generated method, with its description for the Javadoc. */
  public record Parameter(TypeName type, String name, String doc) {}

  public static MethodSpec.Builder overrideBuilder(TypeName returnType, String methodName) {
    return MethodSpec.methodBuilder(methodName)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(returnType);
  }

  /** Builds the class, with a {@code toString} method that returns the given Java expression. */
  public TypeSpec build(String toStringExpression) {
    return type.addMethod(constructor.build())
        .addMethod(
            overrideBuilder(STRING, "toString")
                .addStatement("return $L", toStringExpression)
                .build())
        .build();
  }
}
