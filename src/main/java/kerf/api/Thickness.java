package kerf.api;

/**
 * An amount of material along a ray.
 *
 * @param x0 in radiation lengths; NaN if the ray met a material whose composition is unknown
 * @param lambda in nuclear interaction lengths, likewise
 */
public record Thickness(double x0, double lambda, double gramsPerCm2) {}
