import org.exponentiality.Alternative.IFR
import org.exponentiality.kotlin.component1
import org.exponentiality.kotlin.component2
import org.exponentiality.kotlin.mtbfEstimate
import org.exponentiality.kotlin.sample
import org.exponentiality.kotlin.testExponentiality

fun main() {
    val pumps = sample {
        for (hours in listOf(131, 230, 286, 334, 371, 402, 423, 447)) failed(hours)
        survived(450, count = 30)
    }
    println(pumps.testExponentiality(against = IFR))

    val (lower, upper) = mtbfEstimate(failures = 7, totalTime = 19_520).interval(0.8)
    println("The MTBF is between ${lower.toInt()} and ${upper.toInt()} hours.")
}
