package dev.listsmith.kotlin

import dev.listsmith.processor.ListsmithProcessor
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import java.net.URI
import java.util.Locale
import javax.tools.Diagnostic
import javax.tools.DiagnosticCollector
import javax.tools.JavaFileObject
import javax.tools.SimpleJavaFileObject
import javax.tools.ToolProvider

class ProcessorTest {
    @Test
    fun `a Java type that builds on Kotlin is checked as at run time`() {
        val text =
            """
            import dev.listsmith.kotlin.*;
            interface A extends ValueClassTest.Items { ValueClassTest.Item findByCost(int cost); }
            interface B extends ValueClassTest.Skus {}
            abstract class C extends DeclarationsTest.Shelf {}
            interface D extends Stock { Book findByTitel(String title); }
            """
        val source =
            object : SimpleJavaFileObject(URI("string:///A.java"), JavaFileObject.Kind.SOURCE) {
                override fun getCharContent(ignoreEncodingErrors: Boolean) = text
            }
        val found = DiagnosticCollector<JavaFileObject>()
        val task = ToolProvider.getSystemJavaCompiler().getTask(null, null, found, listOf("-proc:only"), null, listOf(source))
        task.setProcessors(listOf(ListsmithProcessor()))
        task.call()

        assertEquals(
            listOf("findByTitel(String): Book has no property \"titel\". Did you mean \"title\"?"),
            found.diagnostics.filter { it.kind == Diagnostic.Kind.ERROR }.map { it.getMessage(Locale.ROOT).lines()[0] },
        )
    }
}
