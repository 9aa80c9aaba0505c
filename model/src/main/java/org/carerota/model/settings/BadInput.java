package org.carerota.model.settings;

import java.util.List;

/** Mistakes in what the user gave, each a sentence that says where it is and how to mend it. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInput(String mistake) {
        super(mistake);
    }

    public BadInput(List<String> mistakes) {
        super(String.join("\n", mistakes));
    }

    public List<String> mistakes() {
        return String.valueOf(getMessage()).lines().toList();
    }
}
