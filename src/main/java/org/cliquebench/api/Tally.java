package org.cliquebench.api;

/**
 * The result of a clique enumeration.
 *
 * @param count the number of cliques
 * @param complete false if a limit truncated it
 */
public record Tally(long count, boolean complete) {}
