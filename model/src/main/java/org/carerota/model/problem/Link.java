package org.carerota.model.problem;

/**
 * Ties a visit's start to that of another. The gaps bind only while both are served.
 *
 * @param after the other visit
 * @param minGap from the other's start to this one's; may be negative, down to minus {@link Horizon#NEVER}
 * @param apart no caregiver serves both
 * @param together both are served, or neither
 */
public record Link(int after, int minGap, int maxGap, boolean apart, boolean together) {
    public static Link gap(int after, int minGap, int maxGap) {
        return new Link(after, minGap, maxGap, false, false);
    }

    public Link to(int visit) {
        return new Link(visit, minGap, maxGap, apart, together);
    }
}
