package org.mcdata.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.client.McDataClient;

/** Holds the engine to what docs/library.md promises. */
class LibraryApiTest {
  private final String page = Files.readString(Path.of("../docs/library.md"));
  private final List<JavaClass> promised =
      ArchitectureTest.ENGINE.stream().filter(this::isPromised).toList();

  LibraryApiTest() throws IOException {}

  @Test
  void thePageNamesEveryPublicClassAndCallOfTheClient() {
    Stream<String> classes =
        promised.stream()
            .filter(
                type ->
                    type.isTopLevelClass()
                        && type.getPackageName().equals(McDataClient.class.getPackageName()))
            .map(JavaClass::getSimpleName);
    Stream<String> calls = Stream.of(McDataClient.class.getMethods()).map(Method::getName);

    assertThat(Stream.concat(classes, calls))
        .contains("ClientSettings")
        .filteredOn(name -> !page.contains('`' + name + '`'))
        .isEmpty();
  }

  @Test
  void aPromisedSignatureNeedsOnlyTheJdkAndWhatIsPromised() {
    assertThat(promised)
        .isNotEmpty()
        .allSatisfy(
            type ->
                assertThat(exposedBy(type))
                    .as(type.getName())
                    .filteredOn(
                        used -> !used.getPackageName().startsWith("java.") && !isPromised(used))
                    .isEmpty());
  }

  private boolean isPromised(JavaClass type) {
    return isPublic(type)
        && type.getEnclosingClass()
            .map(this::isPromised)
            .orElseGet(() -> hasRow(type.getPackageName()) || hasRow(type.getName()));
  }

  private boolean hasRow(String name) {
    return page.contains("\n| `" + name + "` |");
  }

  private static Stream<JavaClass> exposedBy(JavaClass type) {
    Stream<JavaClass> inMembers =
        type.getMembers().stream()
            .filter(LibraryApiTest::isPublic)
            .flatMap(member -> member.getAllInvolvedRawTypes().stream());
    return Stream.concat(
            inMembers,
            Stream.concat(type.getRawSuperclass().stream(), type.getRawInterfaces().stream()))
        .map(JavaClass::getBaseComponentType)
        .filter(used -> !used.isPrimitive());
  }

  private static boolean isPublic(HasModifiers declared) {
    return declared.getModifiers().contains(JavaModifier.PUBLIC);
  }
}
