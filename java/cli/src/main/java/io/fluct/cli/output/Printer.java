package io.fluct.cli.output;

import java.io.IOException;
import java.util.List;

/** The full results of analyses, in one format. */
public interface Printer {
    /** Prints the outcomes of all series, with their local slopes if asked. */
    void analyses(List<Outcome> outcomes, boolean localSlopes) throws IOException;
}
