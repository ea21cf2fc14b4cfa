package kerf.math;

/** The stretch of a line from {@code enter} up to, but not including, {@code exit}. */
public record Span(double enter, double exit) {}
