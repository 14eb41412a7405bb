package org.cliquebench.paper.judge;

import java.util.List;
import org.cliquebench.paper.file.ClaimOutcome;

/**
 * An entry of {@code headlines} in verdicts.json.
 *
 * @param because a summary of the evidence
 * @param restsOn the tables whose rows determine the verdict
 */
public record HeadlineVerdict(String paper, String claim, ClaimOutcome verdict, String because, List<String> restsOn) {}
