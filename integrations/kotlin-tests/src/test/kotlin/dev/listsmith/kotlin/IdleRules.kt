package dev.listsmith.kotlin

import dev.listsmith.DelegatingCollection
import dev.listsmith.Invariant
import dev.listsmith.Unique
import java.io.Serializable

class Slip(val text: String) : Serializable {
    companion object {
        private const val serialVersionUID = 1L

        @Invariant fun hasText(slip: Slip) = slip.text.isNotEmpty()
    }
}

/** Only its first rule can run. Release 1.0 ignored the others, and wrote format1/idle-rules.ser. */
interface Slips : DelegatingCollection<Slip, Slips>, Serializable {
    @Invariant fun isShort(slip: Slip) = slip.text.length < 5

    @Unique("text")
    companion object {
        @Invariant fun isSmall() = false

        @Invariant fun noVerdict(slip: Slip) = slip.text
    }

    object Rules {
        @Invariant fun isLoud(slip: Slip) = slip.text.endsWith("!")
    }
}
