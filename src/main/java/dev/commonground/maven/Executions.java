package dev.commonground.maven;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Finds this plugin's executions in the POMs of a build, and runs a goal with the configuration of one. */
final class Executions {
    static final String DIRECT = "default-cli";

    private final MavenSession session;
    private final PluginDescriptor plugin;
    private final BuildPluginManager manager;

    Executions(MavenSession session, PluginDescriptor plugin, BuildPluginManager manager) {
        this.session = session;
        this.plugin = plugin;
        this.manager = manager;
    }

    /** All modules, also those that {@code -pl} leaves out. */
    List<MavenProject> modules() {
        return session.getAllProjects() == null ? session.getProjects() : session.getAllProjects();
    }

    boolean isUsedBy(MavenProject module) {
        return module.getPlugin(key()) != null;
    }

    /** Whether the module's own POM names the plugin, and not only that of a parent. */
    boolean isNamedBy(MavenProject module) {
        org.apache.maven.model.Model own = module.getOriginalModel();
        return own == null
                || Stream.concat(
                                Stream.of(own.getBuild()),
                                own.getProfiles().stream().map(profile -> profile.getBuild()))
                        .anyMatch(build -> build != null
                                && build.getPlugins().stream()
                                        .anyMatch(used -> plugin.getArtifactId().equals(used.getArtifactId())));
    }

    /** The executions that the lifecycle runs, and that have one of these goals. */
    List<PluginExecution> bound(MavenProject module, String... goals) {
        Plugin used = module.getPlugin(key());
        return used == null
                ? List.of()
                : used.getExecutions().stream()
                        .filter(execution -> !"none".equals(execution.getPhase())
                                && Stream.of(goals).anyMatch(execution.getGoals()::contains))
                        .toList();
    }

    /** The executions whose policies {@code diff}, {@code enforce} or {@code schema} works on when it is named on the command line. */
    List<PluginExecution> serving(MavenProject module, String asked) {
        return Stream.of(asked, "merge", "check")
                .map(goal -> bound(module, goal))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    @Nullable
    PluginExecution named(MavenProject module, String id) {
        Plugin declared = declared(module);
        return declared == null ? null : declared.getExecutionsAsMap().get(id);
    }

    /** The configuration as the POM has it: the execution's, which includes the plugin's, or else only the plugin's. */
    Xpp3Dom configuration(MavenProject module, String id) {
        PluginExecution execution = named(module, id);
        Plugin declared = declared(module);
        Object found = execution != null
                ? execution.getConfiguration()
                : declared == null ? null : declared.getConfiguration();
        return found instanceof Xpp3Dom configuration ? configuration : new Xpp3Dom("configuration");
    }

    private @Nullable Plugin declared(MavenProject module) {
        Plugin used = module.getPlugin(key());
        return used != null || module.getPluginManagement() == null
                ? used
                : module.getPluginManagement().getPluginsAsMap().get(key());
    }

    private String key() {
        return plugin.getPluginLookupKey();
    }

    /** @param chosen gives the element of the POM that sets a parameter, if there is one */
    void run(MavenProject module, String goal, String id, Function<String, @Nullable Xpp3Dom> chosen)
            throws MojoExecutionException, MojoFailureException {
        MojoDescriptor mojo = plugin.getMojo(goal);
        Xpp3Dom configuration = new Xpp3Dom("configuration");
        for (String name : mojo.getParameterMap().keySet()) {
            Xpp3Dom set = chosen.apply(name);
            Xpp3Dom element = Xpp3Dom.mergeXpp3Dom(set == null ? null : new Xpp3Dom(set), defaultOf(mojo, name));
            if (element != null) {
                configuration.addChild(element);
            }
        }
        MojoExecution execution = new MojoExecution(mojo, id, MojoExecution.Source.LIFECYCLE);
        execution.setConfiguration(configuration);
        MavenSession inModule = session.clone();
        inModule.setCurrentProject(module);
        try {
            manager.executeMojo(inModule, execution);
        } catch (PluginConfigurationException | PluginManagerException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    private static @Nullable Xpp3Dom defaultOf(MojoDescriptor mojo, String name) {
        PlexusConfiguration declared = mojo.getMojoConfiguration().getChild(name, false);
        if (declared == null) {
            return null;
        }
        Xpp3Dom element = new Xpp3Dom(name);
        element.setValue(declared.getValue(null));
        String value = declared.getAttribute("default-value", null);
        if (value != null) {
            element.setAttribute("default-value", value);
        }
        return element;
    }
}
