package dev.sconce.maven.internal;

import dev.sconce.support.Fault;
import dev.sconce.support.FaultCode;
import dev.sconce.support.Spelling;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds the elements of the plugin's configuration that no goal reads. Maven would ignore them. */
final class KnownParameters {
  private KnownParameters() {}

  static List<Fault> check(MojoExecution execution, Path pom) {
    Set<String> known = new HashSet<>();
    for (MojoDescriptor goal : execution.getMojoDescriptor().getPluginDescriptor().getMojos()) {
      for (Parameter parameter : goal.getParameters()) {
        if (parameter.isEditable()) {
          known.add(parameter.getName());
          known.add(Objects.requireNonNullElse(parameter.getAlias(), parameter.getName()));
        }
      }
    }
    return Stream.concat(
            Stream.of(execution.getPlugin()), execution.getPlugin().getExecutions().stream())
        .map(ConfigurationContainer::getConfiguration)
        .filter(Objects::nonNull)
        .flatMap(configuration -> Stream.of(((Xpp3Dom) configuration).getChildren()))
        .map(Xpp3Dom::getName)
        .filter(name -> !known.contains(name))
        .distinct()
        .map(
            name ->
                Fault.error(
                    FaultCode.SETTING,
                    pom,
                    "The Sconce plugin has no parameter <" + name + ">.",
                    Spelling.hint(name, known)))
        .toList();
  }
}
