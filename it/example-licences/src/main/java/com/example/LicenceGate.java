package com.example;

import dev.commonground.Decision;
import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import java.util.Map;

/** Says whether a product may ship an unchanged dependency. Exits with 1 unless it may. */
public final class LicenceGate {
    private static final MergedPolicy POLICY =
            MergedPolicy.load(LicenceGate.class.getResourceAsStream("/common-ground/merged-policy.json"));

    private LicenceGate() {}

    public static void main(String[] args) {
        if (args.length != 3) {
            System.err.println("usage: LicenceGate PRODUCT ARTIFACT LICENCE");
            System.exit(2);
        }
        Decision decision = POLICY.decide(Map.of(
                "product", args[0], "artifact", args[1], "licence", args[2], "scope", "runtime", "modified", false));
        // Both are `required` and every input is given, so the build has proved that they are decided.
        Outcome use = decision.get("use");
        System.out.println(use.value() + " by " + use.rules() + ", with the duties "
                + decision.get("duties").value());
        System.exit(use.value().equals("allowed") ? 0 : 1);
    }
}
