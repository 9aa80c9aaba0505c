package org.carerota.io;

import java.util.List;
import org.apiguardian.api.API;

/**
 * What an input says that is no part of its problem.
 *
 * @param cautions the warnings that something which could restrict the plan is not obeyed
 * @param calls those that are not planned in these days
 */
@API(status = API.Status.INTERNAL)
public record Omissions(List<String> cautions, List<OffCall> calls) {
    public static final Omissions NONE = new Omissions(List.of(), List.of());

    /**
     * A call that is off.
     *
     * @param visit the id that it has when it is planned
     * @param start in minutes from the plan's first midnight
     * @param carers as the plan in use names them
     * @param returns whether it will be wanted again, as after a stay in hospital
     */
    public record OffCall(
            String visit, String client, int day, int start, List<String> carers, String why, boolean returns) {}
}
