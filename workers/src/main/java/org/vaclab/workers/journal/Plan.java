package org.vaclab.workers.journal;

import java.util.List;

/**
 * What a run sets out to measure. Its progress is the number of distinct {@code series} and {@code point} tags on the
 * observations whose purpose is {@code point}, under the latest {@code attempt} tag.
 */
public record Plan(List<Double> targetsPa, int series) {}
