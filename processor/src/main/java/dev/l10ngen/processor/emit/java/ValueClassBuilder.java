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

/** Builds a small immutable class that only the class around it can make. */
public final class ValueClassBuilder {
  public static final ClassName STRING = ClassName.get(String.class);

  private final ClassName className;
  private final TypeSpec.Builder type;
  private final MethodSpec.Builder constructor =
      MethodSpec.constructorBuilder()
          .addJavadoc("Is called by the constants alone.\n\n")
          .addModifiers(Modifier.PRIVATE);

  public ValueClassBuilder(ClassName name, String doc) {
    this.className = name;
    this.type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("$L\n", doc);
  }

  public static ClassName nestedClassName(TargetClass target, String name) {
    return ClassName.get(target.packageName(), target.className(), name);
  }

  /** A field that the constructor sets. An array is its last, variable argument. */
  public ValueClassBuilder addField(TypeName fieldType, String field, String doc) {
    type.addField(
        FieldSpec.builder(fieldType, field, Modifier.PRIVATE, Modifier.FINAL)
            .addJavadoc("Holds $L.\n", doc)
            .build());
    constructor
        .addParameter(fieldType, field)
        .addJavadoc("@param $L $L\n", field, doc)
        .varargs(fieldType instanceof ArrayTypeName)
        .addStatement("this.$L = $L", field, field);
    return this;
  }

  /** A field, and a method that returns it. */
  public ValueClassBuilder addProperty(TypeName fieldType, String field, String doc) {
    return addField(fieldType, field, doc)
        .addGetter(fieldType, field, doc, CodeBlock.of("$L", field));
  }

  public ValueClassBuilder addGetter(
      TypeName returned, String method, String doc, CodeBlock value) {
    return addMethod(
        methodBuilder(returned, method, doc, List.of()).addStatement("return $L", value));
  }

  public ValueClassBuilder addMethod(MethodSpec.Builder method) {
    type.addMethod(method.build());
    return this;
  }

  /** The field {@code resource}, with {@code url()} and {@code open()}. */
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

  public static MethodSpec.Builder openMethodBuilder(String stream) {
    return methodBuilder(
            ClassName.get(InputStream.class),
            "open",
            "the bytes, for the caller to close",
            List.of())
        .addJavadoc("@throws $T if the file cannot be read\n", IOException.class)
        .addException(IOException.class)
        .addStatement("return $L", stream);
  }

  /** A public method. Each parameter carries its own doc. */
  public static MethodSpec.Builder methodBuilder(
      TypeName returned, String method, String doc, List<Parameter> parameters) {
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(method)
            .addModifiers(Modifier.PUBLIC)
            .returns(returned)
            .addJavadoc("Returns $L.\n\n", doc);
    for (Parameter parameter : parameters) {
      spec.addParameter(parameter.type(), parameter.name())
          .addJavadoc("@param $L $L\n", parameter.name(), parameter.doc());
    }
    return spec.addJavadoc("@return $L\n", doc);
  }

  /** A documented parameter. */
  public record Parameter(TypeName type, String name, String doc) {}

  public static MethodSpec.Builder overrideBuilder(TypeName returned, String method) {
    return MethodSpec.methodBuilder(method)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(returned);
  }

  /** {@code text} is the expression that {@code toString} returns. */
  public TypeSpec build(String text) {
    return type.addMethod(constructor.build())
        .addMethod(overrideBuilder(STRING, "toString").addStatement("return $L", text).build())
        .build();
  }
}
