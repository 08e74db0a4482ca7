package org.exponentiality.kotlin

/** Takes a step only if its argument was given, so that the defaults stay in one place, in Java. */
internal inline fun <T, A : Any> T.given(argument: A?, step: T.(A) -> T): T =
    if (argument == null) this else step(argument)

/** Kotlin widens no Int to a Long, so a count is any Number; but a fraction must not be cut off in silence. */
internal fun Number.toCount(): Long = toLong().also {
    require(it.toDouble() == toDouble()) { "The count is $this; give a whole number." }
}
