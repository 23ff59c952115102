package dev.listsmith.samples.docs;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** A page that is wrong must fail, and say where. */
class DocPageTest {
  @Test
  void blocksShareTypesAndVariablesUpToTheFirstWrongValue() {
    assertFails(
        """
        ```java
        import java.util.stream.Stream;

        sealed interface Shape permits Dot {}
        record Dot(String name) implements Shape {}

        // One } of each.
        @Unique({"name"})
        abstract class Dots implements DelegatingCollection<Dot, Dots> {}

        Dots dots =
            DelegatingCollection.copyOf(Dots.class, Stream.of(new Dot("{")).toList());
        ```
        ```text
        not Java
        ```
        ```java
        dots.add(new Dot("{")); // throws InvariantViolationException
        dots.get(0); // => Dot[name={]
        dots.size(); // => 2
        ```
        """,
        "page.md:20: expected 2 but got 1");
  }

  @Test
  void aCompileErrorNamesItsLine() {
    assertFails(
        "text\n```java\nint n = true;\n```",
        "page.md:3: incompatible types: boolean cannot be converted to int");
  }

  @Test
  void aMissingExceptionFails() {
    assertFails(
        "```java\nList.of().size(); // throws QueryException\n```",
        "page.md:2: expected QueryException but got no exception");
  }

  @Test
  void anotherExceptionFails() {
    assertFails(
        "```java\nOptional.empty().get(); // throws QueryException\n```",
        "page.md:2: expected QueryException but got java.util.NoSuchElementException: No value present");
  }

  @Test
  void anUnexpectedExceptionNamesTheStatement() {
    assertFails(
        "```java\nclass Bad { Bad() { throw new IllegalStateException(); } }\nnew Bad();\n```",
        "page.md:3: java.lang.IllegalStateException");
  }

  private static void assertFails(String markdown, String message) {
    assertThatThrownBy(DocPage.parse("page.md", markdown)::run)
        .isInstanceOf(AssertionError.class)
        .hasMessage(message);
  }
}
