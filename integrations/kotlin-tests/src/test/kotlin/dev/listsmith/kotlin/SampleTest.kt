package dev.listsmith.kotlin

import dev.listsmith.kotlin.sample.main
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream

class SampleTest {
    private val source = File("src/test/kotlin/dev/listsmith/kotlin/Sample.kt").readLines()

    @Test
    fun `it prints what its comments say`() {
        val printed = ByteArrayOutputStream()
        val out = System.out
        System.setOut(PrintStream(printed, true))
        try {
            main()
        } finally {
            System.setOut(out)
        }
        val promised = source.filter { "println" in it }.map { it.substringAfter("// ") }
        assertEquals(promised, printed.toString().trim().lines())
    }

    @Test
    fun `the docs show it`() {
        val page = File("../../docs/kotlin.md").readLines()
        assertThat(page).containsSequence(source.dropWhile { !it.startsWith("@") })
    }
}
