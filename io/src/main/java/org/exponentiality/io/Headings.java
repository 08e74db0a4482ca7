package org.exponentiality.io;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headings that give a column a role beside the time's. Each test takes a heading as it stands in the file. */
final class Headings {
    private static final String CLOCK = "timestamps?|stamp|dates?|datetime";
    private static final Pattern MOMENT =
            anyWord(CLOCK + "|datum|fecha|zeitpunkt|when|epoch|at|on|opened|closed|created"
                    + "|installed|commissioned|reported|occurred|logged|received|submitted|raised|detected|started|ended|failed"
                    + "|removed|returned|resolved|restored|repaired");
    private static final Pattern CLOCKS = anyWord(CLOCK);
    private static final Pattern OCCURRENCES = anyWord(
            "spikes?|spiketimes?|arrivals?|arrived|onsets?|occurred|occurrence|clock|epoch|cumulative|cum|odometer|ts");
    private static final Pattern GAPS = anyWord("gaps?|intervals?|between|inter\\w*|tbf|if|isi");
    private static final Pattern LIFETIMES =
            anyWord("life\\w*|lives|survival|durations?|ttf|latency|wait\\w*|dwell|tenure|\\w*dauer|durée");
    private static final Pattern SYSTEMS = anyWord("system|sys|machine|unit|asset|equipment|device|vehicle|truck|bus"
            + "|aircraft|plane|engine|pump|turbine|serial|server|host|maschine|anlage");
    private static final Pattern ENTRY =
            anyWord("entry|enter|entered|truncation|truncated|trunc|ltrunc|tl|t0|(initial|baseline) age|age in");
    private static final Pattern LAST_SEEN = anyWord("as of|censor(ing|ed)? date"
            + "|(last|previous) (insp\\w*|check\\w*|seen|good|ok|working|alive|contact|follow ?up|known|visit)");
    private static final Pattern SINCE =
            anyWord("since|install\\w*|in ?service|commission\\w*|start\\w*|begin|from|deploy\\w*"
                    + "|ship\\w*|sold|sales?|purchase\\w*|deliver\\w*|manufactur\\w*|built|birth|born|created|opened|entry|enrol\\w*"
                    + "|diagnos\\w*|admi\\w*|hired?|signup|einbau\\w*");
    private static final Pattern END =
            anyWord("fail\\w*|end\\w*|to|stop\\w*|finish\\w*|remov\\w*|replac\\w*|return\\w*|claim\\w*"
                    + "|death|died|exit|closed|churn\\w*|cancel\\w*|discharg\\w*|ausfall\\w*");
    private static final Pattern RESTORED = anyWord(
            "restor\\w*|repaired|recover(ed|y)|resolved|fixed|restart\\w*|up|repair (end|complete\\w*)|back (in service|online)");
    private static final Pattern OUTAGE = anyWord("outage|down|downtime|fail\\w*|fault|incident|breakdown|trip\\w*");
    private static final Pattern DOWNTIME =
            anyWord("downtime|ttr|mttr|duration|(repair|down|outage) (time|hours|minutes|h|min)|time to repair");
    private static final Pattern CAUSE = Pattern.compile(
            "(root )?cause( of \\w+| code)?|mode|(fail(ure)?|fault|defect) (mode|cause|code|type|reason|mechanism)( id)?");
    private static final Pattern RUNNING = anyWord("cumulative|cum|running|total|counter|cfc");
    private static final Pattern PERIOD =
            Pattern.compile("(year|yr|quarter|month|week|day|hour|shift|period)( no| number)?");
    private static final Pattern EXPOSURE = anyWord(
            "exposure|usage|in service|at risk|fleet|population|installed|units|vehicles|machines|flights|volume");
    private static final Pattern REMARKS = anyWord("notes?|comments?|remarks?|description|updated|modified");

    private static final String HOW_MANY =
            "((number|num|no|n|qty|quantity|count|units) (of )?)?(%s)( (count|qty|units))?";
    private static final Pattern FAILURE_COUNT =
            Pattern.compile(HOW_MANY.formatted("f|fails?|failures?|failed|deaths|dead|died|events?|returns|returned"));
    private static final Pattern REMOVAL_COUNT = Pattern.compile(
            HOW_MANY.formatted("s|censor(ed)?|susp|suspended|suspensions?|withdrawn|withdrawals|removed|lost"));
    private static final Pattern REMAINING_COUNT = Pattern.compile(HOW_MANY.formatted(
            "survivors|survived|surviving|unfailed|remaining|(at )?risk|still (running|working|on test)"));

    private static final Set<String> BOUND_FILLERS =
            Vocabulary.setOf("time age date interval inspection period state bound limit in");
    private static final Set<String> BOUNDS = Vocabulary.setOf(
            "lower/upper left/right l/r l/u lo/hi low/high lb/ub xl/xr 1/2 time1/time2 t1/t2 from/to von/bis");
    private static final Set<String> STRETCHES =
            Vocabulary.setOf("start/end begin/end start/stop tstart/tstop starttime/endtime");

    /** How the headings of two columns belong together. */
    enum Pair {
        NONE,
        /** They bound a failure, as lower and upper do. */
        BOUNDS,
        /** They begin and end a stretch of time, which may hold a failure or be time at risk. */
        STRETCH
    }

    private Headings() {}

    private static Pattern anyWord(String words) {
        return Pattern.compile("(.* )?(" + words + ")( .*)?");
    }

    private static boolean fits(Pattern pattern, String heading) {
        return pattern.matcher(String.join(" ", Vocabulary.words(heading))).matches();
    }

    /** Returns whether even plain numbers under this heading are readings of a clock. */
    static boolean namesClock(String heading) {
        return fits(CLOCKS, heading);
    }

    /** Returns whether the heading says "time" or "timestamp", and little else. */
    static boolean namesTimeItself(String heading) {
        return String.join("", Vocabulary.words(heading))
                .matches("(event|origin|date)?(time|timestamp|ts)(utc|local)?");
    }

    /** Returns whether numbers in the range of dates are dates under this heading. */
    static boolean namesMoment(String heading) {
        return fits(MOMENT, heading)
                && (namesClock(heading)
                        || fits(OCCURRENCES, heading)
                        || Vocabulary.words(heading).stream().noneMatch(Vocabulary::isUnit));
    }

    /** Returns whether values that only rise are a clock under this heading. */
    static boolean namesOccurrences(String heading) {
        return fits(OCCURRENCES, heading) && !namesLifetimes(heading);
    }

    static boolean namesGaps(String heading) {
        return fits(GAPS, heading);
    }

    static boolean namesLifetimes(String heading) {
        return fits(LIFETIMES, heading) || namesGaps(heading);
    }

    static boolean namesSystem(String heading) {
        return fits(SYSTEMS, heading)
                && !Vocabulary.namesTime(heading)
                && !heading.matches("(?i).*(type|model|class|age|status|state).*");
    }

    static boolean namesEntry(String heading) {
        return fits(ENTRY, heading);
    }

    static boolean namesLastSeen(String heading) {
        return fits(LAST_SEEN, heading);
    }

    static boolean namesSince(String heading) {
        return fits(SINCE, heading) && !namesOutage(heading) && !namesRestored(heading);
    }

    static boolean namesEnd(String heading) {
        return fits(END, heading);
    }

    static boolean namesOutage(String heading) {
        return fits(OUTAGE, heading);
    }

    static boolean namesRestored(String heading) {
        return (fits(RESTORED, heading) && !namesLastSeen(heading))
                || (namesOutage(heading) && Vocabulary.words(heading).contains("end"));
    }

    static boolean namesDowntime(String heading) {
        return fits(DOWNTIME, heading);
    }

    static boolean namesCause(String heading) {
        return fits(CAUSE, heading);
    }

    static boolean namesRunningCount(String heading) {
        return fits(RUNNING, heading) && !Vocabulary.namesTime(heading);
    }

    static boolean namesPeriod(String heading) {
        return fits(PERIOD, heading);
    }

    static boolean namesExposure(String heading) {
        return fits(EXPOSURE, heading);
    }

    static boolean namesRemarks(String heading) {
        return fits(REMARKS, heading);
    }

    static boolean mayCountFailures(String heading) {
        return fits(FAILURE_COUNT, heading);
    }

    static boolean mayCountRemovals(String heading) {
        return fits(REMOVAL_COUNT, heading);
    }

    static boolean mayCountRemaining(String heading) {
        return fits(REMAINING_COUNT, heading);
    }

    static boolean mentionsSurvivors(String heading) {
        return Vocabulary.words(heading).stream()
                .anyMatch(word -> word.matches("censor(ed)?|suspen.*|surviv(ors|ed|ing)|withdrawn|remaining|risk"));
    }

    /** Returns whether the heading is the first of some pair. */
    static boolean mayOpen(String heading) {
        String start = core(heading) + "/";
        return Stream.concat(BOUNDS.stream(), STRETCHES.stream()).anyMatch(pair -> pair.startsWith(start));
    }

    static Pair pair(String first, String second) {
        String both = core(first) + "/" + core(second);
        return BOUNDS.contains(both) ? Pair.BOUNDS : STRETCHES.contains(both) ? Pair.STRETCH : Pair.NONE;
    }

    /** What is left of "Start time (h)" is "start". */
    private static String core(String heading) {
        return Vocabulary.words(heading).stream()
                .filter(word -> !BOUND_FILLERS.contains(word) && !Vocabulary.isUnit(word))
                .collect(Collectors.joining(" "));
    }
}
