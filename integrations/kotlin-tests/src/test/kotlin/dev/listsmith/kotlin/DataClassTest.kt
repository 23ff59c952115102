package dev.listsmith.kotlin

import dev.listsmith.DelegatingCollection
import jakarta.persistence.Id
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class DataClassTest {
    @JvmInline value class Zip(val digits: String)

    data class Address(val street: String, val number: Int?, val zip: Zip)

    data class Person(val id: Int, val address: Address, var nickname: String, internal val badge: Int) {
        val initial: Char get() = nickname[0]
    }

    interface People : DelegatingCollection<Person, People> {
        fun findById(id: Int): Person?

        fun findByAddress(address: Address): Person?

        fun findByAddressStreet(street: String): Person?

        fun findByNickname(nickname: String): Person?

        fun findByInitial(initial: Char): Person?
    }

    data class Entity(@Id val id: Long)

    interface Entities : DelegatingCollection<Entity, Entities> {
        fun findById(id: Long): Entity?
    }

    private val people =
        DelegatingCollection.copyOf(
            People::class.java,
            List(2_000) { Person(it, Address("Street $it", it, Zip("$it")), "n$it", it) },
        )

    /** How a query runs once it has been used often. */
    private fun DelegatingCollection<*, *>.plan(name: String, argument: Any): String {
        repeat(2_000) { call(name, argument) }
        return explain(name, argument)
    }

    @Test
    fun `a val is indexed, and so is a data class as a key`() {
        val person = people[1_999]
        val arguments = mapOf("Id" to 1_999, "Address" to person.address.copy(), "AddressStreet" to "Street 1999")
        for ((property, argument) in arguments) {
            assertThat(people.plan("findBy$property", argument)).contains("index").doesNotContain("scan")
            assertEquals(person, people.call("findBy$property", argument))
        }
    }

    @Test
    fun `a var and a computed val are scanned`() {
        assertThat(people.plan("findByNickname", "x")).contains("scan")
        assertThat(people.plan("findByInitial", 'x')).contains("scan")
        people[7].nickname = "x"
        assertEquals(people[7], people.findByNickname("x"))
        assertEquals(people[7], people.findByInitial('x'))
    }

    @Test
    fun `an id that the ORM sets is scanned`() {
        val entities = DelegatingCollection.copyOf(Entities::class.java, List(2_000) { Entity(it.toLong()) })
        assertThat(entities.plan("findById", -1L)).contains("scan")
        Entity::class.java.getDeclaredField("id").apply { isAccessible = true }.set(entities[7], -1L)
        assertEquals(entities[7], entities.findById(-1))
    }
}
