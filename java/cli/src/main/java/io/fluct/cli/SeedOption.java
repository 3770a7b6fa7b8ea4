package io.fluct.cli;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed of generated series. */
final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same series. Default: a new one, shown on stderr.")
    @Nullable
    Long given;

    private final long drawn = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);

    long value() {
        return given == null ? drawn : given;
    }

    void showIfDrawn(Terminal terminal) {
        if (given == null) {
            terminal.say("--seed " + drawn + " gives this result again");
        }
    }
}
