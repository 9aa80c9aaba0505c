package org.carerota.operators.rules;

import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** Linked visits keep their gap. A link is charged to the visit that names it. */
final class LinkRule implements Rule.OfVisit {
    private static final Remedy OTHER_GAP = new Remedy(
            "linked visits out of step",
            40,
            need -> "its gap to " + need.otherName() + " could be off by " + need.size());
    private static final Remedy COMPANION =
            new Remedy("service missing", 0, need -> need.otherName() + ", which goes with it, were served too");

    private static final Remedy SHARING = new Remedy(
            "linked services by one caregiver", 400, need -> "it could share a caregiver with " + need.otherName());

    private final RuleContext context;
    private final Link[] links;

    LinkRule(RuleContext context) {
        this.context = context;
        links = context.problem.visits().stream().map(Visit::link).toArray(Link[]::new);
    }

    static boolean isOn(Problem problem) {
        return problem.visits().stream().anyMatch(visit -> visit.link() != null);
    }

    /** Of the two ends of a cut link, only the later may move or be taken on. */
    static void cut(Border border) {
        for (int visit = 0; visit < border.problem.visits().size(); visit++) {
            Link link = border.problem.visit(visit).link();
            if (link != null && border.holds(visit) && border.holds(link.after())) {
                border.edit(visit).link(link.to(border.number(link.after())));
            } else if (link != null && border.holds(visit)) {
                border.edit(visit).link(null);
                if (border.plan.serves(link.after())) {
                    int other = border.plan.starts()[link.after()];
                    border.startBetween(visit, other + link.minGap(), other + link.maxGap());
                }
                keepCompany(border, visit, link);
            } else if (link != null && border.holds(link.after())) {
                border.holdStill(link.after());
                keepCompany(border, link.after(), link);
            }
        }
    }

    private static void keepCompany(Border border, int visit, Link link) {
        if (link.together() && border.plan.serves(visit)) {
            border.edit(visit).required(true);
        }
        if (link.apart() || (link.together() && !border.plan.serves(visit))) {
            border.keepFor(visit, border.crew(visit));
        }
    }

    @Override
    public long price(int visit) {
        Link link = links[visit];
        if (link == null) {
            return 0;
        }
        PlanView plan = context.plan;
        int other = link.after();
        if (!plan.serves(visit) || !plan.serves(other)) {
            return link.together() && plan.serves(visit) != plan.serves(other)
                    ? context.object(COMPANION, PlanView.NONE, 0, visit, other)
                    : 0;
        }
        for (int seat = context.firstSeat[visit]; link.apart() && seat < context.firstSeat[visit + 1]; seat++) {
            if (plan.seatOf(other, plan.caregiver(seat)) != PlanView.NONE) {
                return context.object(SHARING, PlanView.NONE, 0, visit, other);
            }
        }
        int gap = plan.start(visit) - plan.start(other);
        int off = Math.max(link.minGap() - gap, gap - link.maxGap());
        return off > context.problem.rules().tolerance()
                ? context.object(OTHER_GAP, PlanView.NONE, off, visit, other)
                : 0;
    }
}
