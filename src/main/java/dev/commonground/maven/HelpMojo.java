package dev.commonground.maven;

import dev.commonground.diagnostic.Severity;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Lists the goals; with <code>-Ddetail</code>, their parameters too. */
@Mojo(name = "help", requiresProject = false, threadSafe = true)
public final class HelpMojo extends AbstractMojo {
    /** Lists the parameters of each goal. */
    @Parameter(property = "detail", defaultValue = "false")
    private boolean detail;

    /** The one goal to show. */
    @Parameter(property = "goal")
    private @Nullable String goal;

    /** The width at which lines wrap. */
    @Parameter(property = "lineLength", defaultValue = "80")
    private int lineLength;

    /** The spaces for each level of indentation. */
    @Parameter(property = "indentSize", defaultValue = "2")
    private int indentSize;

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    private PluginDescriptor plugin;

    @Override
    public void execute() {
        List<String> goals =
                plugin.getMojos().stream().map(MojoDescriptor::getGoal).toList();
        boolean showsAll = goal == null || !goals.contains(goal);
        List<String> lines = new ArrayList<>(List.of(plugin.getName() + " " + plugin.getVersion()));
        indent(plugin.getDescription(), 1, lines);
        for (MojoDescriptor mojo : plugin.getMojos()) {
            if (showsAll || mojo.getGoal().equals(goal)) {
                describe(mojo, lines);
            }
        }
        // The help that Maven generates prints nothing under -q.
        new MavenLog(getLog()).insist(Severity.NOTE, String.join("\n", lines));
    }

    private void describe(MojoDescriptor mojo, List<String> lines) {
        lines.addAll(List.of("", mojo.getFullGoalName()));
        indent(mojo.getDescription(), 1, lines);
        mojo.getParameters().stream()
                .filter(parameter -> detail && parameter.isEditable())
                .forEach(parameter -> {
                    lines.add("");
                    indent(
                            parameter.getName()
                                    + (parameter.getDefaultValue() == null
                                            ? ""
                                            : " (default: " + parameter.getDefaultValue() + ")"),
                            1,
                            lines);
                    indent(parameter.getDescription(), 2, lines);
                    indent(
                            "Property: " + (mojo.getGoal().equals("help") ? "" : Parameters.PREFIX)
                                    + parameter.getName(),
                            2,
                            lines);
                });
    }

    private void indent(String text, int level, List<String> lines) {
        String margin = " ".repeat(level * Math.max(0, indentSize));
        Phrases.wrap(text, lineLength - margin.length()).forEach(line -> lines.add(margin + line));
    }
}
