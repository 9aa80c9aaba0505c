package org.carerota.operators.rules;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.carerota.model.problem.Visit;

/** The rules that are in force in one search, and the sums of their prices. The others cost it nothing. */
public class Rulebook {
    public final RuleContext context;
    public final Advice advice;

    private final List<Rule> rules;
    private final Rule.OfSeat[] ofSeat;
    private final Rule.OfVisit[] ofVisit;
    private final Rule.OfStep[] ofStep;
    private final Rule.OfNight[] ofNight;
    private final Rule.OfDay[] ofDay;
    private final Rule.OfCaregiver[] ofCaregiver;
    private final Rule.OfFace[] ofFace;
    private final Rule.OfPlan[] ofPlan;

    public Rulebook(RuleContext context) {
        this.context = context;
        rules = RuleKind.inForce(context.problem)
                .map(kind -> kind.make(context))
                .toList();
        ofSeat = of(Rule.OfSeat.class).toArray(Rule.OfSeat[]::new);
        ofVisit = of(Rule.OfVisit.class).toArray(Rule.OfVisit[]::new);
        ofStep = of(Rule.OfStep.class).toArray(Rule.OfStep[]::new);
        ofNight = of(Rule.OfNight.class).toArray(Rule.OfNight[]::new);
        ofDay = of(Rule.OfDay.class).toArray(Rule.OfDay[]::new);
        ofCaregiver = of(Rule.OfCaregiver.class).toArray(Rule.OfCaregiver[]::new);
        ofFace = of(Rule.OfFace.class).toArray(Rule.OfFace[]::new);
        ofPlan = of(Rule.OfPlan.class).toArray(Rule.OfPlan[]::new);
        advice = new Advice(this);
    }

    public <T> Stream<T> of(Class<T> role) {
        return rules.stream().filter(role::isInstance).map(role::cast);
    }

    /** Only while no visit is served. */
    public void priceFacesBy(IntToDoubleFunction loyalty) {
        context.loyalty = loyalty;
        of(ContinuityRule.class).forEach(ContinuityRule::tabulate);
    }

    public long priceOfSeat(Visit visit, int caregiver) {
        long price = 0;
        for (Rule.OfSeat rule : ofSeat) {
            price = Rule.plus(price, rule.price(visit, caregiver));
        }
        return price;
    }

    public long priceOfVisit(int visit) {
        long price = 0;
        for (Rule.OfVisit rule : ofVisit) {
            price = Rule.plus(price, rule.price(visit));
        }
        return price;
    }

    public long priceOfStep(int caregiver, int from, int to, int leg, int gap) {
        long price = 0;
        for (Rule.OfStep rule : ofStep) {
            price = Rule.plus(price, rule.price(caregiver, from, to, leg, gap));
        }
        return price;
    }

    public long priceOfNight(int route, int last, int first, int leg) {
        long price = 0;
        for (Rule.OfNight rule : ofNight) {
            price = Rule.plus(price, rule.priceOfNight(route, last, first, leg));
        }
        return price;
    }

    public long priceOfDay(Workday day) {
        long price = 0;
        for (Rule.OfDay rule : ofDay) {
            price = Rule.plus(price, rule.price(day));
        }
        return price;
    }

    public long priceOfCaregiver(int caregiver) {
        long price = 0;
        for (Rule.OfCaregiver rule : ofCaregiver) {
            price = Rule.plus(price, rule.priceOfCaregiver(caregiver));
        }
        return price;
    }

    public long priceOfFace(int client, int caregiver, int meetings) {
        long price = 0;
        for (Rule.OfFace rule : ofFace) {
            price = price + rule.price(client, caregiver, meetings);
        }
        return price;
    }

    public long priceOfPlan() {
        long price = 0;
        for (Rule.OfPlan rule : ofPlan) {
            price = Rule.plus(price, rule.priceOfPlan());
        }
        return price;
    }
}
