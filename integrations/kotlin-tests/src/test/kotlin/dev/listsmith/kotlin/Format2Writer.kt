package dev.listsmith.kotlin

import dev.listsmith.BeforeAdd
import dev.listsmith.DelegatingCollection
import dev.listsmith.Invariant
import dev.listsmith.Unique
import java.io.ObjectOutputStream
import java.io.Serializable
import java.nio.file.Files
import java.nio.file.Path
import java.nio.file.StandardOpenOption.CREATE_NEW

/**
 * Wrote the fixtures in format2/release-1.1, on Java 17, against the jars of core and delegation that commit 12371a6
 * builds. It refuses any other release, and never replaces a file. The fixtures name these types: do not rename them.
 */
object Format2Writer {
    @JvmInline
    value class Code(val text: String) : Serializable {
        private companion object {
            private const val serialVersionUID = 1L
        }
    }

    data class Part(val code: Code, val count: Int) : Serializable {
        private companion object {
            private const val serialVersionUID = 1L
        }
    }

    @Unique("code")
    interface Parts : DelegatingCollection<Part, Parts>, Serializable {
        fun findByCode(code: Code): Part?

        companion object {
            @Invariant fun isInStock(part: Part) = part.count > 0

            @BeforeAdd fun doubled(part: Part) = part.copy(count = part.count * 2)
        }
    }

    @Unique("text")
    interface Codes : MutableList<Code>, Serializable

    /** Takes the folder to write to. */
    @JvmStatic
    fun main(args: Array<String>) {
        val release = DelegatingCollection::class.java.`package`.implementationVersion
        check(release == "1.1.0") { "These fixtures need the jars of 1.1.0, found $release" }
        val all =
            mapOf(
                "companion" to collectionOf<Part, Parts>(Part(Code("bolt"), 1), Part(Code("nut"), 2)),
                "value-classes" to collectionOf<Code, Codes>(Code("bolt"), Code("nut")),
                "waived" to storedIn("format1/companion"),
                "idle-rules" to storedIn("format1/idle-rules"),
            )
        for ((name, collection) in all) {
            val file = Files.newOutputStream(Path.of(args[0], "$name.ser"), CREATE_NEW)
            ObjectOutputStream(file).use { it.writeObject(collection) }
        }
    }
}
