package dev.listsmith.samples;

import static org.assertj.core.api.Assertions.assertThat;

import groovy.lang.GroovyShell;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class GroovyTest {
  @Test
  void findersNeedNoDeclaration() throws IOException {
    StringWriter printed = new StringWriter();
    GroovyShell shell = new GroovyShell();
    shell.setVariable("out", printed);

    shell.evaluate(new File("src/main/groovy/books.groovy"));

    assertThat(printed.toString())
        .isEqualToNormalizingNewlines(
            """
            Kindred
            [The Dispossessed, A Wizard of Earthsea]
            [The Dispossessed, Kindred]
            2
            false
            2
            findByAuthr: Book has no property "authr". Did you mean "author"?
            """);
  }
}
