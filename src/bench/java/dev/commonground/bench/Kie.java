package dev.commonground.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.bench.Workload.Row;
import dev.commonground.testing.Dmn;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kie.dmn.api.core.DMNContext;
import org.kie.dmn.api.core.DMNMessage;
import org.kie.dmn.api.core.DMNMessageType;
import org.kie.dmn.api.core.DMNModel;
import org.kie.dmn.api.core.DMNRuntime;
import org.kie.dmn.core.internal.utils.DMNRuntimeBuilder;
import org.kie.dmn.validation.DMNValidator.Validation;
import org.kie.dmn.validation.DMNValidatorFactory;
import org.kie.internal.io.ResourceFactory;

/** The peer: KIE's DMN validator and engine. */
final class Kie {
    private Kie() {}

    /** The rules as one decision table, the most specific first. */
    static String model(Workload workload, String hitPolicy) {
        List<String> inputs = workload.attributes().keySet().stream()
                .filter(name -> !name.equals("result"))
                .toList();
        String values = "<text>\"" + String.join("\",\"", Workload.VALUES) + "\"</text>";
        StringBuilder xml = new StringBuilder(
                "<definitions xmlns='https://www.omg.org/spec/DMN/20191111/MODEL/' id='bench' name='bench' namespace='bench'>");
        inputs.forEach(input -> xml.append(
                "<inputData id='@' name='@'><variable name='@' typeRef='string'/></inputData>".replace("@", input)));
        xml.append("<decision id='result' name='result'><variable name='result' typeRef='string'/>");
        inputs.forEach(input ->
                xml.append("<informationRequirement><requiredInput href='#" + input + "'/></informationRequirement>"));
        xml.append("<decisionTable id='table' hitPolicy='" + hitPolicy + "'>");
        inputs.forEach(input -> xml.append("<input><inputExpression typeRef='string'><text>" + input
                + "</text></inputExpression><inputValues>" + values + "</inputValues></input>"));
        xml.append("<output><outputValues>" + values + "</outputValues></output>");
        List<Row> rules = new ArrayList<>(workload.rules());
        rules.sort(Comparator.comparingInt(rule -> -rule.when().size()));
        for (Row rule : rules) {
            xml.append("<rule>");
            for (String input : inputs) {
                String value = rule.when().get(input);
                xml.append("<inputEntry><text>" + (value == null ? "-" : '"' + value + '"') + "</text></inputEntry>");
            }
            xml.append("<outputEntry><text>\"" + rule.value() + "\"</text></outputEntry></rule>");
        }
        return xml.append("</decisionTable></decision></definitions>").toString();
    }

    /** A model of one table over some numbers. */
    static String model(List<String> inputs, String table) {
        String data = inputs.stream()
                .map(name -> "<inputData id='@' name='@'><variable name='@' typeRef='number'/></inputData>"
                        .replace("@", name))
                .collect(Collectors.joining());
        String needs = inputs.stream()
                .map(name -> "<informationRequirement><requiredInput href='#" + name + "'/></informationRequirement>")
                .collect(Collectors.joining());
        return Dmn.model(data, Dmn.decision("result", "<variable name='result' typeRef='number'/>" + needs + table));
    }

    /** How many overlaps with different results the analysis reports. */
    static int analyse(String model) {
        List<DMNMessage> messages = DMNValidatorFactory.newValidator()
                .validateUsing(Validation.VALIDATE_COMPILATION, Validation.ANALYZE_DECISION_TABLE)
                .theseModels(new StringReader(model));
        return (int) messages.stream()
                .filter(message -> message.getMessageType() == DMNMessageType.DECISION_TABLE_OVERLAP_HITPOLICY_ANY)
                .count();
    }

    static Function<Map<String, ?>, Object> engine(String model, String decision) {
        DMNRuntime runtime = DMNRuntimeBuilder.fromDefaults()
                .buildConfiguration()
                .fromResources(List.of(ResourceFactory.newByteArrayResource(model.getBytes(UTF_8))))
                .getOrElseThrow(IllegalStateException::new);
        DMNModel loaded = runtime.getModels().get(0);
        return facts -> {
            DMNContext context = runtime.newContext();
            facts.forEach(context::set);
            return runtime.evaluateAll(loaded, context)
                    .getDecisionResultByName(decision)
                    .getResult();
        };
    }
}
